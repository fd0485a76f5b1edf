format: 1
name: No. 6, primary service takes a tenth off the minimum too
basis: worked
tariff: salt-river/llp-1
allow_inferred: yes
inputs: {contract_kva: 4001, primary: yes}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 1200, kw: 20}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 2650.10, work: "round(0.75 x 4001 x 90%) - (30.00 + 26.20 - 5.62) = 2650.1"}
    total: 2700.68
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 3099.42, work: "round(max(3500, 0.75 x 4001) x 90%) - (30.00 + 26.20 - 5.62) = 3099.42"}
    total: 3150.00
