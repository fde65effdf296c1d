# Five vendors' bids for one item, with setup fees and incremental discounts.
# Data: J. Bracken and G. P. McCormick, Selected Applications of Nonlinear Programming (1968), chapter 3.
kind: purchase
name: vendor-bids
items:
  - {name: units, need: 239600.48}
offers:
  - {vendor: a, item: units, tariff: {price: 61.150, setup: 3855.84, max_quantity: 33000}}
  - vendor: b
    item: units
    tariff:
      discount: incremental
      tiers:
        - {from: 0, price: 68.099}
        - {from: 70000, price: 66.049}
        - {from: 100000, price: 64.099}
        - {from: 150000, price: 62.119}
      setup: 125804.84
      min_quantity: 22000
      max_quantity: 160000
  - {vendor: c, item: units, tariff: {price: 62.190, setup: 13456.00, max_quantity: 165600}}
  - {vendor: d, item: units, tariff: {price: 72.488, setup: 6583.98, max_quantity: 12000}}
  - vendor: e
    item: units
    tariff:
      discount: incremental
      tiers: [{from: 0, price: 70.150}, {from: 42000, price: 68.150}]
      max_quantity: 77000
