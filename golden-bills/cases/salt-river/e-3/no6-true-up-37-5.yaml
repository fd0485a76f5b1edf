format: 1
name: "No. 6, the twelfth month makes up the annual minimum at 37.5 kVA"
basis: worked
tariff: salt-river/e-3
allow_inferred: yes
inputs: {transformer_kva: 37.5}
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 90, wholesale_fuel: 3.0}
    lines:
      - id: energy
        amount: 6.84
        work: 3.50 + 25 x 0.060 + 40 x 0.046 = 6.84
      - id: fuel
        amount: 0.15
        work: 90 x round(1.10 x max(0, 3.0 - 1.5), 0.1) / 1000 = 0.153
    total: 6.99
  - from: 1975-07-01
    to: 1975-07-31
    inputs: {kwh: 0}
    lines: []
    total: 0.00
  - from: 1975-12-01
    to: 1975-12-31
    inputs: {kwh: 15}
    lines:
      - id: energy
        amount: 3.50
        work: 3.50 = 3.5
      - id: annual-minimum
        amount: 31.66
        work: 42.00 + ceil(37.5 - 37.5) x 9.00 - 6.84 - 3.50 = 31.66
    total: 35.16
