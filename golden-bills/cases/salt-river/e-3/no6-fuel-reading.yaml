format: 1
name: "No. 6, the other interpretation of the fuel formula"
basis: worked
tariff: salt-river/e-3
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 1000, wholesale_fuel: 3.0, fuel_formula: whole}
    lines:
      - id: energy
        amount: 26.70
        work: 3.50 + 25 x 0.060 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 + 500 x 0.018 = 26.7
      - id: fuel
        amount: 1.80
        work: 1000 x round(1.10 x 3.0 - 1.5, 0.1) / 1000 = 1.8
    total: 28.50
