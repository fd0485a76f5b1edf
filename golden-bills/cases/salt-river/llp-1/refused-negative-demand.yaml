format: 1
name: Negative demand is refused
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 31417, kw: -1}
    refused: bad-input
