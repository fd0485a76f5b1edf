format: 1
name: mill prairie/mill
basis: snapshot
tariff: prairie/mill
bills:
  - from: 2024-01-01
    to: 2024-01-31
    inputs: {kwh: 30000, kw: 200}
    lines:
      - {id: demand, amount: 1600.00, work: 1600 = 1600}
      - {id: energy, amount: 1500.00, work: 1500 = 1500}
    total: 3100.00
    inferred: no
    notes: [short-history]
  - from: 2024-02-01
    to: 2024-02-29
    inputs: {kwh: 12000, kw: 80}
    lines:
      - {id: demand, amount: 1200.00, work: 1200 = 1200}
      - {id: energy, amount: 600.00, work: 600 = 600}
    total: 1800.00
    inferred: no
    notes: [short-history]
