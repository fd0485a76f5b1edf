format: 1
name: No. 6, a month that reaches the last block, net and gross
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 31417, kw: 120}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 505.84, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.838"}
    total: 685.84
    gross: {amount: 720.13, work: 685.84 x 1.05 = 720.132, after_days: 15}
    inferred: no
    notes: [input-absent, start-unknown, gross-inferred]
    no_notes: [eligibility]
