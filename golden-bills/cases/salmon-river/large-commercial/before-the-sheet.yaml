format: 1
name: A period that starts before the sheet is refused
basis: worked
tariff: salmon-river/large-commercial
bills:
  - from: 2006-12-01
    to: 2006-12-31
    inputs: {kwh: 412345, kw: 950}
    refused: no-version
