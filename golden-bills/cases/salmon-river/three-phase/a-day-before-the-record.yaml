format: 1
name: A period that starts a day before the record is refused
basis: worked
tariff: salmon-river/three-phase
bills:
  - from: 2014-03-31
    to: 2014-04-30
    inputs: {kwh: 100, kw: 10, class_peak_kw: 10}
    refused: no-version
