format: 1
name: A period that starts one day before the sheet is refused
basis: worked
tariff: salmon-river/rv-park
bills:
  - from: 2015-12-24
    to: 2016-01-24
    inputs: {kwh: 8432, kw: 27.4}
    refused: no-version
