kind: network
links:
  - {from: A, to: B, direction: duplex, tariff: {packs: [{size: 10, price: 5}], setup: 2}}
  - {from: B, to: C, direction: duplex, tariff: {packs: [{size: 10, price: 6}], setup: 2}}
  - {from: C, to: D, direction: duplex, tariff: {packs: [{size: 10, price: 7}], setup: 8}}
  - {from: D, to: E, direction: duplex, tariff: {packs: [{size: 10, price: 7}], setup: 7}}
  - {from: E, to: F, direction: duplex, tariff: {packs: [{size: 10, price: 5}], setup: 2}}
  - {from: F, to: A, direction: duplex, tariff: {packs: [{size: 10, price: 7}], setup: 1}}
  - {from: A, to: C, direction: duplex, tariff: {packs: [{size: 10, price: 7}], setup: 7}}
  - {from: B, to: E, direction: duplex, tariff: {packs: [{size: 10, price: 8}], setup: 1}}
  - {from: D, to: F, direction: duplex, tariff: {packs: [{size: 10, price: 9}], setup: 8}}
demands:
  - {from: B, to: E, amount: 1}
  - {from: E, to: D, amount: 1}
  - {from: F, to: A, amount: 9}
  - {from: B, to: D, amount: 1}
  - {from: D, to: E, amount: 7}
  - {from: A, to: E, amount: 4}
  - {from: C, to: A, amount: 7}
  - {from: A, to: B, amount: 1}
