format: 1
name: "No. 7, the other interpretation of the fuel formula"
basis: worked
tariff: salt-river/b-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 1000, wholesale_fuel: 3.0, fuel_formula: whole}
    lines:
      - id: energy
        amount: 39.65
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 900 x 0.0352 = 39.6525
      - id: fuel
        amount: 1.80
        work: 1000 x round(1.10 x 3.0 - 1.5, 0.1) / 1000 = 1.8
    total: 41.45
