format: 1
name: No. 7, a month that reaches the last block, net and gross
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 1523417, kw: 3500}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 18268.20
    gross: {amount: 19181.61, work: 18268.20 x 1.05 = 19181.61, after_days: 15}
    inferred: no
    notes: [input-absent]
    no_notes: [eligibility]
