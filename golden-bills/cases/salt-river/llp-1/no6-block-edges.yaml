format: 1
name: No. 6, use on each block edge and one kWh past it
basis: worked
tariff: salt-river/llp-1
inputs: {kw: 120}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 6000}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 138.00, work: "block x 0.023 = 138"}
    total: 318.00
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 6001}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 138.02, work: "block x 0.023 + (6001 - block) x 0.016 = 138.016"}
    total: 318.02
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {kwh: 12000}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 234.00, work: "block x 0.023 + block x 0.016 = 234"}
    total: 414.00
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {kwh: 12001}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 234.01, work: "block x 0.023 + block x 0.016 + (12001 - block - block) x 0.014 = 234.014"}
    total: 414.01
