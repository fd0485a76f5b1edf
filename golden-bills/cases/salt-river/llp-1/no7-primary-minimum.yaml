format: 1
name: No. 7, primary service takes a tenth off the minimum too
basis: worked
tariff: salt-river/llp-1
inputs: {contract_kva: 4001, primary: yes}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 1200, kw: 20}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 2642.41, work: "round(0.75 x 4001 x 90%) - (35.00 + 29.74 - 6.47) = 2642.41"}
    total: 2700.68
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 3091.73, work: "round(max(3500, 0.75 x 4001) x 90%) - (35.00 + 29.74 - 6.47) = 3091.73"}
    total: 3150.00
