format: 1
name: No. 7, a qualifying peak counts for twelve months and no longer
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kw: 3500, kwh: 100000}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 1112.70, work: "3500 x 0.0261 + 6500 x 0.0159 + (100000 - 10000) x 0.0102 = 1112.7"}
    total: 7237.70
    no_notes: [eligibility]
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kw: 400, kwh: 100000}
    lines:
      - {id: demand, amount: 700.00, work: "400 x 1.75 = 700"}
      - {id: energy, amount: 1112.70, work: "3500 x 0.0261 + 6500 x 0.0159 + (100000 - 10000) x 0.0102 = 1112.7"}
    total: 1812.70
    no_notes: [eligibility]
  - from: 1980-01-01
    to: 1980-01-31
    inputs: {kw: 400, kwh: 100000}
    lines:
      - {id: demand, amount: 700.00, work: "400 x 1.75 = 700"}
      - {id: energy, amount: 1112.70, work: "3500 x 0.0261 + 6500 x 0.0159 + (100000 - 10000) x 0.0102 = 1112.7"}
    total: 1812.70
    notes: [eligibility]
