format: 1
name: roof prairie/solar
basis: snapshot
tariff: prairie/solar
bills:
  - from: 2024-01-01
    to: 2024-01-31
    inputs: {kwh: 400, kwh_exported: 700}
    lines:
      - {id: customer, amount: 15.00, work: 15 = 15}
    total: 15.00
    inferred: no
    notes: []
  - from: 2024-02-01
    to: 2024-02-29
    inputs: {kwh: 500, kwh_exported: 400}
    lines:
      - {id: customer, amount: 15.00, work: 15 = 15}
    total: 15.00
    inferred: no
    notes: []
  - from: 2024-03-01
    to: 2024-03-31
    inputs: {kwh: 300, kwh_exported: 450}
    lines:
      - {id: customer, amount: 15.00, work: 15 = 15}
      - {id: surplus, amount: -10.50, work: -10.5 = -10.5}
    total: 4.50
    inferred: no
    notes: []
  - from: 2024-04-01
    to: 2024-04-30
    inputs: {kwh: 500, kwh_exported: 200}
    lines:
      - {id: customer, amount: 15.00, work: 15 = 15}
      - {id: energy, amount: 36.00, work: 36 = 36}
    total: 51.00
    inferred: no
    notes: []
