format: 1
name: No. 6, 3,000 kW draws no note and 3,000.5 kW does
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kw: 3000, kwh: 100000}
    lines:
      - {id: demand, amount: 4500.00, work: "3000 x 1.50 = 4500"}
      - {id: energy, amount: 1500.00, work: "20000 x 0.027 + 20000 x 0.015 + (100000 - 40000) x 0.011 = 1500"}
    total: 6000.00
    no_notes: [eligibility]
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kw: 3000.5, kwh: 100000}
    lines:
      - {id: demand, amount: 4500.75, work: "3000.5 x 1.50 = 4500.75"}
      - {id: energy, amount: 1500.00, work: "20000 x 0.027 + 20000 x 0.015 + (100000 - 40000) x 0.011 = 1500"}
    total: 6000.75
    notes: [eligibility]
