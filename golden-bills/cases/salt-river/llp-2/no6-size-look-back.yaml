format: 1
name: No. 6, a qualifying peak counts for twelve months and no longer
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kw: 820, kwh: 100000}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 1500.00, work: "20000 x 0.027 + 20000 x 0.015 + (100000 - 40000) x 0.011 = 1500"}
    total: 2730.00
    no_notes: [eligibility]
  - from: 1976-12-01
    to: 1976-12-31
    inputs: {kw: 400, kwh: 100000}
    lines:
      - {id: demand, amount: 600.00, work: "400 x 1.50 = 600"}
      - {id: energy, amount: 1500.00, work: "20000 x 0.027 + 20000 x 0.015 + (100000 - 40000) x 0.011 = 1500"}
    total: 2100.00
    no_notes: [eligibility]
  - from: 1977-01-01
    to: 1977-01-31
    inputs: {kw: 400, kwh: 100000}
    lines:
      - {id: demand, amount: 600.00, work: "400 x 1.50 = 600"}
      - {id: energy, amount: 1500.00, work: "20000 x 0.027 + 20000 x 0.015 + (100000 - 40000) x 0.011 = 1500"}
    total: 2100.00
    notes: [eligibility]
