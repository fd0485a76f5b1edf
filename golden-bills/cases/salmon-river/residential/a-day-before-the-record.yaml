format: 1
name: A period that starts a day before the record is refused
basis: worked
tariff: salmon-river/residential
bills:
  - from: 2014-03-31
    to: 2014-04-30
    inputs: {kwh: 100, service_amps: 200}
    refused: no-version
