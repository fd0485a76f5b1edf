format: 1
name: "No. 6, rounding only the total moves the bill by a cent"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 102, wholesale_fuel: 3.0, rounding: total-only}
    lines:
      - id: energy
        amount: 7.06
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 2 x 0.031 = 7.062
      - id: fuel
        amount: 0.17
        work: 102 x round(1.10 x (3.0 - 1.5), 0.1) / 1000 = 0.1734
      - id: rounding
        amount: 0.01
        work: round(7.062 + 0.1734) - 7.06 - 0.17 = 0.01
    total: 7.24
