format: 1
name: No. 7, demand must exceed 3,000 kW, so exactly 3,000 draws a note
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kw: 3000, kwh: 100000}
    lines:
      - {id: demand, amount: 5250.00, work: "3000 x 1.75 = 5250"}
      - {id: energy, amount: 1112.70, work: "3500 x 0.0261 + 6500 x 0.0159 + (100000 - 10000) x 0.0102 = 1112.7"}
    total: 6362.70
    notes: [eligibility]
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kw: 3000.5, kwh: 100000}
    lines:
      - {id: demand, amount: 5250.88, work: "3000.5 x 1.75 = 5250.875"}
      - {id: energy, amount: 1112.70, work: "3500 x 0.0261 + 6500 x 0.0159 + (100000 - 10000) x 0.0102 = 1112.7"}
    total: 6363.58
    no_notes: [eligibility]
