format: 1
name: house prairie/home
basis: snapshot
tariff: prairie/home
bills:
  - from: 2024-04-01
    to: 2024-04-30
    inputs: {kwh: 900}
    lines:
      - {id: customer, amount: 10.00, work: 10 = 10}
      - {id: energy, amount: 84.00, work: 84 = 84}
      - {id: rider, amount: 0.60, work: 0.6 = 0.6}
      - {id: rider, amount: 2.40, work: 2.4 = 2.4}
      - {id: tax, amount: 5.82, work: 5.82 = 5.82}
    total: 102.82
    inferred: no
    notes: []
  - from: 2024-05-01
    to: 2024-05-31
    inputs: {kwh: 700}
    lines:
      - {id: customer, amount: 10.00, work: 10 = 10}
      - {id: energy, amount: 68.00, work: 68 = 68}
      - {id: rider, amount: 2.80, work: 2.8 = 2.8}
      - {id: tax, amount: 4.85, work: 4.848 = 4.848}
    total: 85.65
    inferred: no
    notes: []
  - from: 2024-06-01
    to: 2024-06-30
    inputs: {kwh: 1000}
    lines:
      - {id: customer, amount: 10.00, work: 10 = 10}
      - {id: energy, amount: 120.00, work: 120 = 120}
      - {id: rider, amount: 4.00, work: 4 = 4}
      - {id: tax, amount: 8.04, work: 8.04 = 8.04}
    total: 142.04
    inferred: no
    notes: []
  - from: 2024-07-01
    to: 2024-07-10
    inputs: {kwh: 300}
    lines:
      - {id: customer, amount: 3.33, work: 10/3 = 3.333333...}
      - {id: energy, amount: 35.00, work: 35 = 35}
      - {id: rider, amount: 1.20, work: 1.2 = 1.2}
      - {id: tax, amount: 2.37, work: 2.3718 = 2.3718}
    total: 41.90
    inferred: no
    notes: [prorated]
