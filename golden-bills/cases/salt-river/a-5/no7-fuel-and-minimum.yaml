format: 1
name: "No. 7, fuel on top of the minimum, then counting toward it"
basis: worked
tariff: salt-river/a-5
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 60, transformer_kva: 35, wholesale_fuel: 6.5, fuel_and_minimum: on-top}
    lines:
      - id: energy
        amount: 5.42
        work: 4.00 + 25 x 0.0454 + 10 x 0.0284 = 5.419
      - id: minimum
        amount: 6.08
        work: 4.00 + ceil(35 - 25) x 0.75 - 5.42 = 6.08
      - id: fuel
        amount: 0.33
        work: 60 x round(1.10 x max(0, 6.5 - 1.5), 0.1) / 1000 = 0.33
    total: 11.83
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 60, transformer_kva: 35, wholesale_fuel: 6.5, fuel_and_minimum: counts}
    lines:
      - id: energy
        amount: 5.42
        work: 4.00 + 25 x 0.0454 + 10 x 0.0284 = 5.419
      - id: minimum
        amount: 5.75
        work: 4.00 + ceil(35 - 25) x 0.75 - 5.42 - 0.33 = 5.75
      - id: fuel
        amount: 0.33
        work: 60 x round(1.10 x max(0, 6.5 - 1.5), 0.1) / 1000 = 0.33
    total: 11.50
