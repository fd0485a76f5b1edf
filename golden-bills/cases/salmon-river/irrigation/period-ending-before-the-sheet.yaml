format: 1
name: A period that ends on 31 March 2016 never reaches the sheet
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 624}
bills:
  - from: 2016-03-25
    to: 2016-03-31
    inputs: {kwh: 100, kw: 10}
    refused: no-version
