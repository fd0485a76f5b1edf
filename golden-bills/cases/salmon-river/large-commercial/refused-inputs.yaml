format: 1
name: Missing demand, negative use and an ambiguous percentage are refused
basis: worked
tariff: salmon-river/large-commercial
bills:
  - from: 2008-01-01
    to: 2008-01-31
    inputs: {kwh: 412345}
    refused: missing-input
  - from: 2008-02-01
    to: 2008-02-29
    inputs: {kwh: -1, kw: 950}
    refused: bad-input
  - from: 2008-03-01
    to: 2008-03-31
    inputs: {kwh: 412345, kw: 950, primary: yes, primary_discount: 0.02}
    refused: bad-input
