format: 1
name: "No. 7, the other interpretation of the fuel formula"
basis: worked
tariff: salt-river/a-5
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 1000, wholesale_fuel: 3.0, fuel_formula: whole}
    lines:
      - id: energy
        amount: 24.93
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 + 300 x 0.0215 + 500 x 0.0193 = 24.925
      - id: fuel
        amount: 1.80
        work: 1000 x round(1.10 x 3.0 - 1.5, 0.1) / 1000 = 1.8
    total: 26.73
