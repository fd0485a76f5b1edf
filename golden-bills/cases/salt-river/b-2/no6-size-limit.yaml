format: 1
name: "No. 6, a note above 37.5 kVA"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 3000, transformer_kva: 37.5}
    lines:
      - id: energy
        amount: 76.90
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 900 x 0.031 + 2000 x 0.021 = 76.9
    total: 76.90
    no_notes: [eligibility]
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 3000, transformer_kva: 37.6}
    lines:
      - id: energy
        amount: 76.90
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 900 x 0.031 + 2000 x 0.021 = 76.9
    total: 76.90
    notes: [eligibility]
