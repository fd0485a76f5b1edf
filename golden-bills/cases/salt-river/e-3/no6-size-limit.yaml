format: 1
name: "No. 6, a note above 37.5 kVA"
basis: worked
tariff: salt-river/e-3
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 3000, transformer_kva: 37.5}
    lines:
      - id: energy
        amount: 62.70
        work: 3.50 + 25 x 0.060 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 + 2500 x 0.018 = 62.7
    total: 62.70
    no_notes: [eligibility]
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 3000, transformer_kva: 37.6}
    lines:
      - id: energy
        amount: 62.70
        work: 3.50 + 25 x 0.060 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 + 2500 x 0.018 = 62.7
    total: 62.70
    notes: [eligibility]
