format: 1
name: "No. 7, the other interpretation of the fuel formula"
basis: worked
tariff: salt-river/e-3
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 1000, wholesale_fuel: 3.0, fuel_formula: whole}
    lines:
      - id: energy
        amount: 30.31
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 + 500 x 0.0204 = 30.3125
      - id: fuel
        amount: 1.80
        work: 1000 x round(1.10 x 3.0 - 1.5, 0.1) / 1000 = 1.8
    total: 32.11
