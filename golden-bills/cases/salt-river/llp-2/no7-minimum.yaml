format: 1
name: No. 7, the greater of the contract minimum and the charge per kVA is the floor
basis: worked
tariff: salt-river/llp-2
inputs: {contract_kva: 4000.5}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 1200, kw: 20, contract_minimum: 2000}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 36.72, work: "1200 x 0.0306 = 36.72"}
      - {id: minimum, amount: 2928.66, work: "round(max(2000, 0.75 x 4000.5)) - (35.00 + 36.72) = 2928.66"}
    total: 3000.38
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 36.72, work: "1200 x 0.0306 = 36.72"}
      - {id: minimum, amount: 3428.28, work: "round(max(3500, 0.75 x 4000.5)) - (35.00 + 36.72) = 3428.28"}
    total: 3500.00
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 0, kw: 0, contract_minimum: 2000}
    lines:
      - {id: minimum, amount: 3000.38, work: "round(max(2000, 0.75 x 4000.5)) - (0) = 3000.38"}
    total: 3000.38
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 2634170, kw: 820, contract_minimum: 2000}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 33379.13, work: "20000 x 0.0306 + 20000 x 0.0170 + (2634170 - 40000) x 0.0125 = 33379.125"}
    total: 34814.13
