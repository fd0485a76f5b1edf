format: 1
name: "No. 7, a note above 37.5 kVA"
basis: worked
tariff: salt-river/b-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 3000, transformer_kva: 37.5}
    lines:
      - id: energy
        amount: 87.65
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 900 x 0.0352 + 2000 x 0.0240 = 87.6525
    total: 87.65
    no_notes: [eligibility]
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 3000, transformer_kva: 37.6}
    lines:
      - id: energy
        amount: 87.65
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 900 x 0.0352 + 2000 x 0.0240 = 87.6525
    total: 87.65
    notes: [eligibility]
