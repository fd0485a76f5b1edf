format: 1
name: A period that starts on 24 March 2016 is refused
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 624}
bills:
  - from: 2016-03-24
    to: 2016-04-24
    inputs: {kwh: 100, kw: 10}
    refused: no-version
