format: 1
name: "No. 7, rounding only the total moves the bill by a cent"
basis: worked
tariff: salt-river/b-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 102, wholesale_fuel: 3.0, rounding: total-only}
    lines:
      - id: energy
        amount: 8.04
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 2 x 0.0352 = 8.0429
      - id: fuel
        amount: 0.17
        work: 102 x round(1.10 x (3.0 - 1.5), 0.1) / 1000 = 0.1734
      - id: rounding
        amount: 0.01
        work: round(8.0429 + 0.1734) - 8.04 - 0.17 = 0.01
    total: 8.22
