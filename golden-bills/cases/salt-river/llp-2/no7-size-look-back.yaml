format: 1
name: No. 7, a qualifying peak counts for twelve months and no longer
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kw: 820, kwh: 100000}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 1702.00, work: "20000 x 0.0306 + 20000 x 0.0170 + (100000 - 40000) x 0.0125 = 1702"}
    total: 3137.00
    no_notes: [eligibility]
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kw: 400, kwh: 100000}
    lines:
      - {id: demand, amount: 700.00, work: "400 x 1.75 = 700"}
      - {id: energy, amount: 1702.00, work: "20000 x 0.0306 + 20000 x 0.0170 + (100000 - 40000) x 0.0125 = 1702"}
    total: 2402.00
    no_notes: [eligibility]
  - from: 1980-01-01
    to: 1980-01-31
    inputs: {kw: 400, kwh: 100000}
    lines:
      - {id: demand, amount: 700.00, work: "400 x 1.75 = 700"}
      - {id: energy, amount: 1702.00, work: "20000 x 0.0306 + 20000 x 0.0170 + (100000 - 40000) x 0.0125 = 1702"}
    total: 2402.00
    notes: [eligibility]
