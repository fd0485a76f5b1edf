format: 1
name: "No. 7, fuel on top of the minimum, then counting toward it"
basis: worked
tariff: salt-river/b-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 60, transformer_kva: 35, wholesale_fuel: 6.5, fuel_and_minimum: on-top}
    lines:
      - id: energy
        amount: 6.02
        work: 4.00 + 25 x 0.0613 + 10 x 0.0488 = 6.0205
      - id: minimum
        amount: 5.48
        work: 4.00 + ceil(35 - 25) x 0.75 - 6.02 = 5.48
      - id: fuel
        amount: 0.33
        work: 60 x round(1.10 x max(0, 6.5 - 1.5), 0.1) / 1000 = 0.33
    total: 11.83
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 60, transformer_kva: 35, wholesale_fuel: 6.5, fuel_and_minimum: counts}
    lines:
      - id: energy
        amount: 6.02
        work: 4.00 + 25 x 0.0613 + 10 x 0.0488 = 6.0205
      - id: minimum
        amount: 5.15
        work: 4.00 + ceil(35 - 25) x 0.75 - 6.02 - 0.33 = 5.15
      - id: fuel
        amount: 0.33
        work: 60 x round(1.10 x max(0, 6.5 - 1.5), 0.1) / 1000 = 0.33
    total: 11.50
