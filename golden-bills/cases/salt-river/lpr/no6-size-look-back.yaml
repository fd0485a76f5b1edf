format: 1
name: No. 6, a qualifying peak counts for twelve months and no longer
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kw: 3500, kwh: 100000}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 981.50, work: "3500 x 0.023 + 6500 x 0.014 + (100000 - 10000) x 0.009 = 981.5"}
    total: 9731.50
    no_notes: [eligibility]
  - from: 1976-12-01
    to: 1976-12-31
    inputs: {kw: 400, kwh: 100000}
    lines:
      - {id: demand, amount: 1000.00, work: "400 x 2.50 = 1000"}
      - {id: energy, amount: 981.50, work: "3500 x 0.023 + 6500 x 0.014 + (100000 - 10000) x 0.009 = 981.5"}
    total: 1981.50
    no_notes: [eligibility]
  - from: 1977-01-01
    to: 1977-01-31
    inputs: {kw: 400, kwh: 100000}
    lines:
      - {id: demand, amount: 1000.00, work: "400 x 2.50 = 1000"}
      - {id: energy, amount: 981.50, work: "3500 x 0.023 + 6500 x 0.014 + (100000 - 10000) x 0.009 = 981.5"}
    total: 1981.50
    notes: [eligibility]
