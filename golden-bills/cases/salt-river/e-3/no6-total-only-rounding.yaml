format: 1
name: "No. 6, rounding only the total moves the bill by a cent"
basis: worked
tariff: salt-river/e-3
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 103, wholesale_fuel: 3.0, rounding: total-only}
    lines:
      - id: energy
        amount: 7.41
        work: 3.50 + 25 x 0.060 + 50 x 0.046 + 3 x 0.035 = 7.405
      - id: fuel
        amount: 0.18
        work: 103 x round(1.10 x (3.0 - 1.5), 0.1) / 1000 = 0.1751
      - id: rounding
        amount: -0.01
        work: round(7.405 + 0.1751) - 7.41 - 0.18 = -0.01
    total: 7.58
