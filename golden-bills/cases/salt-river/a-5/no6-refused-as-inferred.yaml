format: 1
name: "No. 6 prices that the scan lost are refused unless allowed"
basis: worked
tariff: salt-river/a-5
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 500}
    refused: inferred
