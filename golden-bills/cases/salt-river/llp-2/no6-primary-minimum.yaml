format: 1
name: No. 6, primary service takes a tenth off the minimum too
basis: worked
tariff: salt-river/llp-2
allow_inferred: yes
inputs: {contract_kva: 4001, primary: yes}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 1200, kw: 20}
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 32.40, work: "1200 x 0.027 = 32.4"}
      - {id: primary-discount, amount: -6.24, work: "-(30.00 + 32.40) x 10% = -6.24"}
      - {id: minimum, amount: 2644.52, work: "round(0.75 x 4001 x 90%) - (30.00 + 32.40 - 6.24) = 2644.52"}
    total: 2700.68
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 32.40, work: "1200 x 0.027 = 32.4"}
      - {id: primary-discount, amount: -6.24, work: "-(30.00 + 32.40) x 10% = -6.24"}
      - {id: minimum, amount: 3093.84, work: "round(max(3500, 0.75 x 4001) x 90%) - (30.00 + 32.40 - 6.24) = 3093.84"}
    total: 3150.00
