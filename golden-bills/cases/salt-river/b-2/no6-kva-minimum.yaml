format: 1
name: "No. 6, each kVA or fraction above 25 raises the floor"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 10, transformer_kva: 25}
    lines:
      - id: energy
        amount: 3.50
        work: 3.50 = 3.5
    total: 3.50
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 10, transformer_kva: 25.5}
    lines:
      - id: energy
        amount: 3.50
        work: 3.50 = 3.5
      - id: minimum
        amount: 0.75
        work: 3.50 + ceil(25.5 - 25) x 0.75 - 3.50 = 0.75
    total: 4.25
  - from: 1975-03-01
    to: 1975-03-31
    inputs: {kwh: 10, transformer_kva: 30}
    lines:
      - id: energy
        amount: 3.50
        work: 3.50 = 3.5
      - id: minimum
        amount: 3.75
        work: 3.50 + ceil(30 - 25) x 0.75 - 3.50 = 3.75
    total: 7.25
