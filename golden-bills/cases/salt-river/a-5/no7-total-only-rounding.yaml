format: 1
name: "No. 7, rounding only the total moves the bill by a cent"
basis: worked
tariff: salt-river/a-5
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 104, wholesale_fuel: 3.0, rounding: total-only}
    lines:
      - id: energy
        amount: 6.65
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 4 x 0.0227 = 6.6458
      - id: fuel
        amount: 0.18
        work: 104 x round(1.10 x (3.0 - 1.5), 0.1) / 1000 = 0.1768
      - id: rounding
        amount: -0.01
        work: round(6.6458 + 0.1768) - 6.65 - 0.18 = -0.01
    total: 6.82
