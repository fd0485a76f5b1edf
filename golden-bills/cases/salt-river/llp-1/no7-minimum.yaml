format: 1
name: No. 7, the greater of the contract minimum and the charge per kVA is the floor
basis: worked
tariff: salt-river/llp-1
inputs: {contract_kva: 4000.5}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 1200, kw: 20, contract_minimum: 2000}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: minimum, amount: 2935.64, work: "round(max(2000, 0.75 x 4000.5)) - (35.00 + 29.74) = 2935.64"}
    total: 3000.38
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: minimum, amount: 3435.26, work: "round(max(3500, 0.75 x 4000.5)) - (35.00 + 29.74) = 3435.26"}
    total: 3500.00
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 0, kw: 0, contract_minimum: 2000}
    steps:
      - block = 50 x 0 = 0
    lines:
      - {id: minimum, amount: 3000.38, work: "round(max(2000, 0.75 x 4000.5)) - (0) = 3000.38"}
    total: 3000.38
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 314170, kw: 120, contract_minimum: 2000}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 5100.52, work: "block x 0.0261 + block x 0.0182 + (314170 - block - block) x 0.0160 = 5100.52"}
    total: 5310.52
