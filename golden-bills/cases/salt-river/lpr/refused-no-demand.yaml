format: 1
name: A bill without demand is refused
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 1523417}
    refused: missing-input
