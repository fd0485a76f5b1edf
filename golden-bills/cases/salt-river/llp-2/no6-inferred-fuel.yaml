format: 1
name: No. 6's fuel clause is lost, so billing fuel needs inferred figures allowed
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 263417, kw: 820, wholesale_fuel: 2.0}
    refused: inferred
