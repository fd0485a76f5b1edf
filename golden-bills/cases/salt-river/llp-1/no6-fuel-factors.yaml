format: 1
name: No. 6, fuel takes the preceding month's figure, of either sign
basis: worked
tariff: salt-river/llp-1
inputs: {kwh: 31417, kw: 120}
factors: {wholesale_fuel: {1976-04: 1.11, 1976-05: 3.14, 1976-06: -0.85, 1976-07: 4.6}}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 505.84, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.838"}
      - {id: fuel, amount: 98.65, work: "31417 x 3.14 / 1000 = 98.64938"}
    total: 784.49
  - from: 1976-07-01
    to: 1976-07-31
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 505.84, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.838"}
      - {id: fuel, amount: -26.70, work: "-31417 x 0.85 / 1000 = -26.70445"}
    total: 659.14
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {wholesale_fuel: 1.2}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 505.84, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.838"}
      - {id: fuel, amount: 37.70, work: "31417 x 1.2 / 1000 = 37.7004"}
    total: 723.54
  - from: 1976-10-01
    to: 1976-10-31
    refused: missing-input
