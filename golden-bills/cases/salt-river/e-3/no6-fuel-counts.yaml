format: 1
name: "No. 6, fuel counts toward the annual minimum under the other interpretation"
basis: worked
tariff: salt-river/e-3
allow_inferred: yes
inputs: {fuel_and_minimum: counts}
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 90, wholesale_fuel: 3.0}
    lines:
      - id: energy
        amount: 6.84
        work: 3.50 + 25 x 0.060 + 40 x 0.046 = 6.84
      - id: fuel
        amount: 0.15
        work: 90 x round(1.10 x max(0, 3.0 - 1.5), 0.1) / 1000 = 0.153
    total: 6.99
  - from: 1975-12-01
    to: 1975-12-31
    inputs: {kwh: 0}
    lines:
      - id: annual-minimum
        amount: 35.01
        work: 42.00 - 6.84 - 0.15 = 35.01
    total: 35.01
