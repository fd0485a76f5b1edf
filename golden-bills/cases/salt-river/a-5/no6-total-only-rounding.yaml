format: 1
name: "No. 6, rounding only the total moves the bill by a cent"
basis: worked
tariff: salt-river/a-5
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 203, wholesale_fuel: 3.0, rounding: total-only}
    lines:
      - id: energy
        amount: 7.81
        work: 3.50 + 25 x 0.040 + 50 x 0.025 + 100 x 0.020 + 3 x 0.019 = 7.807
      - id: fuel
        amount: 0.35
        work: 203 x round(1.10 x (3.0 - 1.5), 0.1) / 1000 = 0.3451
      - id: rounding
        amount: -0.01
        work: round(7.807 + 0.3451) - 7.81 - 0.35 = -0.01
    total: 8.15
