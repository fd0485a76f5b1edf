format: 1
name: No. 6, 499.5 kW draws a note and 500 kW does not
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kw: 499.5, kwh: 100000}
    lines:
      - {id: demand, amount: 749.25, work: "499.5 x 1.50 = 749.25"}
      - {id: energy, amount: 1500.00, work: "20000 x 0.027 + 20000 x 0.015 + (100000 - 40000) x 0.011 = 1500"}
    total: 2249.25
    notes: [eligibility]
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kw: 500, kwh: 100000}
    lines:
      - {id: demand, amount: 750.00, work: "500 x 1.50 = 750"}
      - {id: energy, amount: 1500.00, work: "20000 x 0.027 + 20000 x 0.015 + (100000 - 40000) x 0.011 = 1500"}
    total: 2250.00
    no_notes: [eligibility]
