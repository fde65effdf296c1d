# Volume discounts laid over a made-up production plan, plant.lp.
# To copy that file too: mpsgen examples plant.lp > plant.lp
kind: overlay
name: plant
model: plant.lp
costs:
  - column: steel
    tariff: {packs: [{size: 20, price: 900}, {size: 1, price: 60}]}
  - column: power_*
    replace: false   # the night's surcharge in plant.lp is paid too
    tariff: {discount: incremental, tiers: [{from: 0, price: 4}, {from: 50, price: 2.5}], setup: 30}
