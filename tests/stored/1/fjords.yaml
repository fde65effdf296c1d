# A made-up fibre network with named tariffs, installed capacity, and coordinates for --report.
kind: network
name: fjords
nodes:
  - {name: Oslo, x: 10.75, y: 59.91}
  - {name: Bergen, x: 5.32, y: 60.39}
  - {name: Stavanger, x: 5.73, y: 58.97}
  - {name: Geilo, x: 8.21, y: 60.53}
  - {name: Hamar, x: 11.07, y: 60.79}
  - {name: Skien, x: 9.61, y: 59.21}
  - {name: Karlstad, x: 13.50, y: 59.38}
tariffs:
  near: {packs: [{size: 10, price: 400}, {size: 40, price: 900}]}
  far: {packs: [{size: 10, price: 700}, {size: 40, price: 1600}], setup: 250}
  leased: {discount: incremental, tiers: [{from: 0, price: 60}, {from: 10, price: 45}]}
links:
  - {from: Oslo, to: Geilo, tariff: near}
  - {from: Geilo, to: Bergen, tariff: near}
  - {from: Bergen, to: Stavanger, tariff: far}
  - {from: Stavanger, to: Skien, tariff: far}
  - {from: Skien, to: Oslo, tariff: near}
  - {from: Skien, to: Geilo, tariff: far}
  - {from: Geilo, to: Hamar, tariff: leased}
  - {from: Hamar, to: Oslo, tariff: {packs: [{size: 10, price: 400}], installed: {size: 25, price: 300}}}
  - {from: Oslo, to: Karlstad, tariff: near}
  - {from: Hamar, to: Karlstad, tariff: leased}
demands:
  - {from: Oslo, to: Bergen, amount: 52}
  - {from: Oslo, to: Stavanger, amount: 21}
  - {from: Hamar, to: Bergen, amount: 9}
  - {from: Skien, to: Karlstad, amount: 14}
  - {from: Karlstad, to: Hamar, amount: 8, split: none}
