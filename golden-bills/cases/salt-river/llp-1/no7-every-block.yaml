format: 1
name: No. 7, a month that reaches the last block, net and gross
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 31417, kw: 120}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 576.47, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.472"}
    total: 786.47
    gross: {amount: 825.79, work: 786.47 x 1.05 = 825.7935, after_days: 15}
    inferred: no
    notes: [input-absent]
    no_notes: [eligibility]
