format: 1
name: A winter month with only total kWh is refused
basis: worked
tariff: salt-river/a-5-tod-b
bills:
  - from: 2013-01-01
    to: 2013-01-31
    inputs: {kwh: 900}
    refused: missing-input
