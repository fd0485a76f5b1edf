format: 1
name: An access charge cannot be billed without a class or a prior peak
basis: worked
tariff: salmon-river/irrigation
bills:
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 5000, kw: 25}
    refused: missing-input
