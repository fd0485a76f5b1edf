format: 1
name: "No. 7, a half-cent tie rounds up"
basis: worked
tariff: salt-river/e-3
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 125}
    lines:
      - id: energy
        amount: 9.31
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 25 x 0.0397 = 9.305
    total: 9.31
