format: 1
name: No. 7, 3,000 kW draws no note and 3,000.5 kW does
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kw: 3000, kwh: 100000}
    lines:
      - {id: demand, amount: 5250.00, work: "3000 x 1.75 = 5250"}
      - {id: energy, amount: 1702.00, work: "20000 x 0.0306 + 20000 x 0.0170 + (100000 - 40000) x 0.0125 = 1702"}
    total: 6952.00
    no_notes: [eligibility]
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kw: 3000.5, kwh: 100000}
    lines:
      - {id: demand, amount: 5250.88, work: "3000.5 x 1.75 = 5250.875"}
      - {id: energy, amount: 1702.00, work: "20000 x 0.0306 + 20000 x 0.0170 + (100000 - 40000) x 0.0125 = 1702"}
    total: 6952.88
    notes: [eligibility]
