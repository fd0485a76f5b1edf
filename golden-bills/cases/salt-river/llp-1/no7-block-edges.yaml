format: 1
name: No. 7, use on each block edge and one kWh past it
basis: worked
tariff: salt-river/llp-1
inputs: {kw: 120}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 6000}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 156.60, work: "block x 0.0261 = 156.6"}
    total: 366.60
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 6001}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 156.62, work: "block x 0.0261 + (6001 - block) x 0.0182 = 156.6182"}
    total: 366.62
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 12000}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 265.80, work: "block x 0.0261 + block x 0.0182 = 265.8"}
    total: 475.80
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 12001}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 265.82, work: "block x 0.0261 + block x 0.0182 + (12001 - block - block) x 0.0160 = 265.816"}
    total: 475.82
