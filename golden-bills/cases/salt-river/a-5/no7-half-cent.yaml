format: 1
name: "No. 7, a half-cent tie rounds up"
basis: worked
tariff: salt-river/a-5
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 50}
    lines:
      - id: energy
        amount: 5.14
        work: 4.00 + 25 x 0.0454 = 5.135
    total: 5.14
