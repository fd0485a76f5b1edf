format: 1
name: Negative demand is refused
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 1523417, kw: -1}
    refused: bad-input
