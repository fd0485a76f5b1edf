format: 1
name: No. 7, a month that reaches the last block, net and gross
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 263417, kw: 820}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5179.71
    gross: {amount: 5438.70, work: 5179.71 x 1.05 = 5438.6955, after_days: 15}
    inferred: no
    notes: [input-absent]
    no_notes: [eligibility]
