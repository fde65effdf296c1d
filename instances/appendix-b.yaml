# The four programs of Meyer's Appendix B, none of them relaxation-optimal: a price list for `mpsgen curve`.
name: appendix-b
tariffs:
  k1:  # a positive constant on the right-hand side
    program:
      variables: [{name: y1, price: 1}, {name: y2, price: 10, integer: true}]
      rows: [{terms: {y1: 1, y2: 12}, sense: ">=", x: 1, constant: 10}]
  k2:  # the same with bounds
    program:
      variables: [{name: y1, price: 1, max: 10}, {name: y2, price: 10, integer: true, max: 1}]
      rows: [{terms: {y1: 1, y2: 12}, sense: ">=", x: 1, constant: 10}]
  k3:  # negative coefficients
    program:
      variables: [{name: y1, price: -1, max: 10}, {name: y2, price: 10, integer: true, max: 1}]
      rows: [{terms: {y1: -1, y2: 12}, sense: ">=", x: 1}]
  k4:  # two rows that depend on x
    program:
      variables: [{name: y1, price: 1, integer: true, max: 1}, {name: y2, price: 1, integer: true, max: 1}]
      rows:
        - {terms: {y1: 2, y2: 4}, sense: ">=", x: 1}
        - {terms: {y1: 4, y2: 3}, sense: ">=", x: 1}
