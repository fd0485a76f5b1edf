format: 1
name: "No. 7, the twelfth month makes up the annual minimum at 37.5 kVA"
basis: worked
tariff: salt-river/e-3
inputs: {transformer_kva: 37.5}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 90, wholesale_fuel: 3.0}
    lines:
      - id: energy
        amount: 7.79
        work: 4.00 + 25 x 0.0681 + 40 x 0.0522 = 7.7905
      - id: fuel
        amount: 0.15
        work: 90 x round(1.10 x max(0, 3.0 - 1.5), 0.1) / 1000 = 0.153
    total: 7.94
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {kwh: 0}
    lines: []
    total: 0.00
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 15}
    lines:
      - id: energy
        amount: 4.00
        work: 4.00 = 4
      - id: annual-minimum
        amount: 36.21
        work: 48.00 + ceil(37.5 - 37.5) x 9.00 - 7.79 - 4.00 = 36.21
    total: 40.21
