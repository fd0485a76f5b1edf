format: 1
name: "No. 7, a note above 37.5 kVA"
basis: worked
tariff: salt-river/e-3
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 3000, transformer_kva: 37.5}
    lines:
      - id: energy
        amount: 71.11
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 + 2500 x 0.0204 = 71.1125
    total: 71.11
    no_notes: [eligibility]
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 3000, transformer_kva: 37.6}
    lines:
      - id: energy
        amount: 71.11
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 + 2500 x 0.0204 = 71.1125
    total: 71.11
    notes: [eligibility]
