format: 1
name: "No. 6, the other interpretation of the fuel formula"
basis: worked
tariff: salt-river/a-5
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 1000, wholesale_fuel: 3.0, fuel_formula: whole}
    lines:
      - id: energy
        amount: 21.95
        work: 3.50 + 25 x 0.040 + 50 x 0.025 + 100 x 0.020 + 300 x 0.019 + 500 x 0.017 = 21.95
      - id: fuel
        amount: 1.80
        work: 1000 x round(1.10 x 3.0 - 1.5, 0.1) / 1000 = 1.8
    total: 23.75
