format: 1
name: "No. 6, fuel follows the preceding month's factor, and is never a credit"
basis: worked
tariff: salt-river/e-3
allow_inferred: yes
factors: {wholesale_fuel: {1975-01: 3.0, 1975-02: 21.6, 1975-03: 1.2}}
bills:
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 26.70
        work: 3.50 + 25 x 0.060 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 + 500 x 0.018 = 26.7
      - id: fuel
        amount: 1.70
        work: 1000 x round(1.10 x max(0, 3.0 - 1.5), 0.1) / 1000 = 1.7
    total: 28.40
  - from: 1975-03-01
    to: 1975-03-31
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 26.70
        work: 3.50 + 25 x 0.060 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 + 500 x 0.018 = 26.7
      - id: fuel
        amount: 22.10
        work: 1000 x round(1.10 x max(0, 21.6 - 1.5), 0.1) / 1000 = 22.1
    total: 48.80
  - from: 1975-04-01
    to: 1975-04-30
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 26.70
        work: 3.50 + 25 x 0.060 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 + 500 x 0.018 = 26.7
    total: 26.70
