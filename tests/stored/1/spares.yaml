kind: purchase
items: [{name: bolt, need: 10}, {name: nut, need: 1}, {name: pin, need: 0}]
offers:
  - {vendor: A, item: bolt, tariff: {packs: [{size: 4, price: 16}], installed: {size: 7, price: 0}, exact: true}}
  - {vendor: B, item: bolt, tariff: {price: 9}}
  - {vendor: C, item: nut, tariff: {points: [[0, 4], [1, 1]], installed: {size: 2, price: 0}, exact: true}}
  - {vendor: D, item: pin, tariff: {points: [[0, 4], [2, 1]]}}
vendors: [{name: C, setup: 10}, {name: D, setup: 10}]
