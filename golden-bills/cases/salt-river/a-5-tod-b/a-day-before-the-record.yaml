format: 1
name: A period that starts a day before the record is refused
basis: worked
tariff: salt-river/a-5-tod-b
bills:
  - from: 2012-05-31
    to: 2012-06-30
    inputs: {kwh: 1234}
    refused: no-version
