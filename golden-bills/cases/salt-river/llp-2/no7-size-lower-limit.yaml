format: 1
name: No. 7, 499.5 kW draws a note and 500 kW does not
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kw: 499.5, kwh: 100000}
    lines:
      - {id: demand, amount: 874.13, work: "499.5 x 1.75 = 874.125"}
      - {id: energy, amount: 1702.00, work: "20000 x 0.0306 + 20000 x 0.0170 + (100000 - 40000) x 0.0125 = 1702"}
    total: 2576.13
    notes: [eligibility]
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kw: 500, kwh: 100000}
    lines:
      - {id: demand, amount: 875.00, work: "500 x 1.75 = 875"}
      - {id: energy, amount: 1702.00, work: "20000 x 0.0306 + 20000 x 0.0170 + (100000 - 40000) x 0.0125 = 1702"}
    total: 2577.00
    no_notes: [eligibility]
