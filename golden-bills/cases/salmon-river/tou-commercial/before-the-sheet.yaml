format: 1
name: A period that starts before the sheet is refused
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2004-02-01
    to: 2004-02-29
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120}
    refused: no-version
