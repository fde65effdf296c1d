# Meyer's four-city network with demand set I.
# Data: Tables 1 and 2 of R. R. Meyer, Computer Sciences Technical Report 311, University of Wisconsin-Madison, 1978.
kind: network
name: meyer-1
routing: paths
assume_load_at_most: 60  # inferred from the sizes in Table 3; delete it if you change the data
links:
  - from: A
    to: B
    tariff:
      packs:
        - {size: 1, price: 789.75, divisible: true}
        - {size: 12, price: 7028.77}
        - {size: 60, price: 17690.40}
  - from: B
    to: C
    tariff:
      packs:
        - {size: 1, price: 878.25, divisible: true}
        - {size: 12, price: 7992.07}
        - {size: 60, price: 21341.47}
  - from: C
    to: D
    tariff:
      packs:
        - {size: 1, price: 1407.70, divisible: true}
        - {size: 12, price: 13232.38}
        - {size: 60, price: 42512.54}
  - from: D
    to: A
    tariff:
      packs:
        - {size: 1, price: 654.90, divisible: true}
        - {size: 12, price: 5697.63}
        - {size: 60, price: 13098.00}
  - from: D
    to: B
    tariff:
      packs:
        - {size: 1, price: 1045.60, divisible: true}
        - {size: 12, price: 9619.52}
        - {size: 60, price: 28022.08}
  - from: C
    to: A
    tariff:
      packs:
        - {size: 1, price: 1236.57, divisible: true}
        - {size: 12, price: 11500.10}
        - {size: 60, price: 35860.53}
demands:
  - {from: A, to: B, amount: 2}
  - {from: B, to: C, amount: 10}
  - {from: C, to: D, amount: 46}
  - {from: D, to: A, amount: 5}
  - {from: D, to: B, amount: 2}
  - {from: C, to: A, amount: 4}
