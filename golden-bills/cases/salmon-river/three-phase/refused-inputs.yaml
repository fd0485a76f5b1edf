format: 1
name: The class is never taken from the bill's own demand, nor demand from the class
basis: worked
tariff: salmon-river/three-phase
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 100, kw: 20}
    refused: missing-input
  - from: 2014-05-01
    to: 2014-05-31
    inputs: {kwh: 100, class_peak_kw: 20}
    refused: missing-input
