format: 1
name: No. 6, demand must exceed 3,000 kW, so exactly 3,000 draws a note
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kw: 3000, kwh: 100000}
    lines:
      - {id: demand, amount: 7500.00, work: "3000 x 2.50 = 7500"}
      - {id: energy, amount: 981.50, work: "3500 x 0.023 + 6500 x 0.014 + (100000 - 10000) x 0.009 = 981.5"}
    total: 8481.50
    notes: [eligibility]
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kw: 3000.5, kwh: 100000}
    lines:
      - {id: demand, amount: 7501.25, work: "3000.5 x 2.50 = 7501.25"}
      - {id: energy, amount: 981.50, work: "3500 x 0.023 + 6500 x 0.014 + (100000 - 10000) x 0.009 = 981.5"}
    total: 8482.75
    no_notes: [eligibility]
