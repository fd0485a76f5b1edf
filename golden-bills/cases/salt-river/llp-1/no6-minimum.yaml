format: 1
name: No. 6, the greater of the contract minimum and the charge per kVA is the floor
basis: worked
tariff: salt-river/llp-1
allow_inferred: yes
inputs: {contract_kva: 4000.5}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 1200, kw: 20, contract_minimum: 2000}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: minimum, amount: 2944.18, work: "round(max(2000, 0.75 x 4000.5)) - (30.00 + 26.20) = 2944.18"}
    total: 3000.38
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: minimum, amount: 3443.80, work: "round(max(3500, 0.75 x 4000.5)) - (30.00 + 26.20) = 3443.8"}
    total: 3500.00
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {kwh: 0, kw: 0, contract_minimum: 2000}
    steps:
      - block = 50 x 0 = 0
    lines:
      - {id: minimum, amount: 3000.38, work: "round(max(2000, 0.75 x 4000.5)) - (0) = 3000.38"}
    total: 3000.38
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {kwh: 314170, kw: 120, contract_minimum: 2000}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 4464.38, work: "block x 0.023 + block x 0.016 + (314170 - block - block) x 0.014 = 4464.38"}
    total: 4644.38
