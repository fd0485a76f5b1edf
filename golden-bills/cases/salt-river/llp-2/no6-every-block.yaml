format: 1
name: No. 6, a month that reaches the last block, net and gross
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 263417, kw: 820}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4527.59
    gross: {amount: 4753.97, work: 4527.59 x 1.05 = 4753.9695, after_days: 15}
    inferred: no
    notes: [input-absent, start-unknown, gross-inferred]
    no_notes: [eligibility]
