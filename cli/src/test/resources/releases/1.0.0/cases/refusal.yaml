format: 1
name: salt-river/b-2
basis: snapshot
tariff: salt-river/b-2
bills:
  - from: 1978-06-01
    to: 1978-06-30
    inputs: {kwh: "-5"}
    refused: bad-input
