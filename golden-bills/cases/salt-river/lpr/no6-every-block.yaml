format: 1
name: No. 6, a month that reaches the last block, net and gross
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 1523417, kw: 3500}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 19430.61
    gross: {amount: 20402.14, work: 19430.61 x 1.05 = 20402.1405, after_days: 15}
    inferred: no
    notes: [input-absent, start-unknown, gross-inferred]
    no_notes: [eligibility]
