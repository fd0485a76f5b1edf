format: 1
name: No. 7, primary service takes a tenth off the minimum too
basis: worked
tariff: salt-river/llp-2
inputs: {contract_kva: 4001, primary: yes}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 1200, kw: 20}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 36.72, work: "1200 x 0.0306 = 36.72"}
      - {id: primary-discount, amount: -7.17, work: "-(35.00 + 36.72) x 10% = -7.172"}
      - {id: minimum, amount: 2636.13, work: "round(0.75 x 4001 x 90%) - (35.00 + 36.72 - 7.17) = 2636.13"}
    total: 2700.68
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 36.72, work: "1200 x 0.0306 = 36.72"}
      - {id: primary-discount, amount: -7.17, work: "-(35.00 + 36.72) x 10% = -7.172"}
      - {id: minimum, amount: 3085.45, work: "round(max(3500, 0.75 x 4001) x 90%) - (35.00 + 36.72 - 7.17) = 3085.45"}
    total: 3150.00
