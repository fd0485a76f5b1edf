format: 1
name: No. 7, fuel takes the preceding month's figure, of either sign
basis: worked
tariff: salt-river/llp-1
inputs: {kwh: 31417, kw: 120}
factors: {wholesale_fuel: {1979-04: 1.11, 1979-05: 3.14, 1979-06: -0.85, 1979-07: 4.6}}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 576.47, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.472"}
      - {id: fuel, amount: 98.65, work: "31417 x 3.14 / 1000 = 98.64938"}
    total: 885.12
  - from: 1979-07-01
    to: 1979-07-31
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 576.47, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.472"}
      - {id: fuel, amount: -26.70, work: "-31417 x 0.85 / 1000 = -26.70445"}
    total: 759.77
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {wholesale_fuel: 1.2}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 576.47, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.472"}
      - {id: fuel, amount: 37.70, work: "31417 x 1.2 / 1000 = 37.7004"}
    total: 824.17
  - from: 1979-10-01
    to: 1979-10-31
    refused: missing-input
