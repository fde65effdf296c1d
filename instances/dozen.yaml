# Cheaper by the dozen: Meyer's (1.1), with prices of our own.
kind: purchase
name: dozen
items:
  - {name: doughnuts, need: 36}
offers:
  - vendor: bakery
    item: doughnuts
    tariff:
      packs:
        - {size: 1, price: 1, divisible: true}
        - {size: 12, price: 10}
