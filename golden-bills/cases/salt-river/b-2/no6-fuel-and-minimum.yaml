format: 1
name: "No. 6, fuel on top of the minimum, then counting toward it"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 60, transformer_kva: 35, wholesale_fuel: 6.5, fuel_and_minimum: on-top}
    lines:
      - id: energy
        amount: 5.28
        work: 3.50 + 25 x 0.054 + 10 x 0.043 = 5.28
      - id: minimum
        amount: 5.72
        work: 3.50 + ceil(35 - 25) x 0.75 - 5.28 = 5.72
      - id: fuel
        amount: 0.33
        work: 60 x round(1.10 x max(0, 6.5 - 1.5), 0.1) / 1000 = 0.33
    total: 11.33
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 60, transformer_kva: 35, wholesale_fuel: 6.5, fuel_and_minimum: counts}
    lines:
      - id: energy
        amount: 5.28
        work: 3.50 + 25 x 0.054 + 10 x 0.043 = 5.28
      - id: minimum
        amount: 5.39
        work: 3.50 + ceil(35 - 25) x 0.75 - 5.28 - 0.33 = 5.39
      - id: fuel
        amount: 0.33
        work: 60 x round(1.10 x max(0, 6.5 - 1.5), 0.1) / 1000 = 0.33
    total: 11.00
