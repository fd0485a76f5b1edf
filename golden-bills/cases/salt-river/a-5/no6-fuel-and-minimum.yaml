format: 1
name: "No. 6, fuel on top of the minimum, then counting toward it"
basis: worked
tariff: salt-river/a-5
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 60, transformer_kva: 35, wholesale_fuel: 6.5, fuel_and_minimum: on-top}
    lines:
      - id: energy
        amount: 4.75
        work: 3.50 + 25 x 0.040 + 10 x 0.025 = 4.75
      - id: minimum
        amount: 6.25
        work: 3.50 + ceil(35 - 25) x 0.75 - 4.75 = 6.25
      - id: fuel
        amount: 0.33
        work: 60 x round(1.10 x max(0, 6.5 - 1.5), 0.1) / 1000 = 0.33
    total: 11.33
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 60, transformer_kva: 35, wholesale_fuel: 6.5, fuel_and_minimum: counts}
    lines:
      - id: energy
        amount: 4.75
        work: 3.50 + 25 x 0.040 + 10 x 0.025 = 4.75
      - id: minimum
        amount: 5.92
        work: 3.50 + ceil(35 - 25) x 0.75 - 4.75 - 0.33 = 5.92
      - id: fuel
        amount: 0.33
        work: 60 x round(1.10 x max(0, 6.5 - 1.5), 0.1) / 1000 = 0.33
    total: 11.00
