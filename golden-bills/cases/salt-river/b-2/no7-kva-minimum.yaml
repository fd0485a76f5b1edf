format: 1
name: "No. 7, each kVA or fraction above 25 raises the floor"
basis: worked
tariff: salt-river/b-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 10, transformer_kva: 25}
    lines:
      - id: energy
        amount: 4.00
        work: 4.00 = 4
    total: 4.00
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 10, transformer_kva: 25.5}
    lines:
      - id: energy
        amount: 4.00
        work: 4.00 = 4
      - id: minimum
        amount: 0.75
        work: 4.00 + ceil(25.5 - 25) x 0.75 - 4.00 = 0.75
    total: 4.75
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 10, transformer_kva: 30}
    lines:
      - id: energy
        amount: 4.00
        work: 4.00 = 4
      - id: minimum
        amount: 3.75
        work: 4.00 + ceil(30 - 25) x 0.75 - 4.00 = 3.75
    total: 7.75
