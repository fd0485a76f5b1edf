format: 1
name: The March 2016 cycle is before the sheet
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 624}
bills:
  - from: 2016-02-25
    to: 2016-03-24
    inputs: {kwh: 0, kw: 0}
    refused: no-version
