format: 1
name: Missing demand and negative use are refused
basis: worked
tariff: salmon-river/rv-park
bills:
  - from: 2015-12-25
    to: 2016-01-24
    inputs: {kwh: 100}
    refused: missing-input
  - from: 2016-01-25
    to: 2016-02-24
    inputs: {kwh: -1, kw: 1}
    refused: bad-input
