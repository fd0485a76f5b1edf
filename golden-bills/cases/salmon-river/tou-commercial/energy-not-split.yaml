format: 1
name: A bare kWh total cannot be priced by load hours
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh: 30000, kw: 120}
    refused: missing-input
