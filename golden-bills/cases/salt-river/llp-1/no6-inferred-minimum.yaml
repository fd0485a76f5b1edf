format: 1
name: No. 6's lost charge per kVA refuses a bill only when it sets the floor
basis: worked
tariff: salt-river/llp-1
inputs: {contract_kva: 600}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 31417, kw: 120}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 505.84, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.838"}
    total: 685.84
    inferred: no
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {kwh: 1200, kw: 20}
    refused: inferred
