format: 1
name: A service of unknown size, or larger than any record, is refused
basis: worked
tariff: salmon-river/residential
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 100}
    refused: missing-input
  - from: 2014-05-01
    to: 2014-05-31
    inputs: {kwh: 100, service_amps: 1001}
    refused: tariff-rule
  - from: 2014-06-01
    to: 2014-06-30
    inputs: {kwh: 100, service_amps: -1}
    refused: bad-input
