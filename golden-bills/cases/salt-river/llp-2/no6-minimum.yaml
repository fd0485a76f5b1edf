format: 1
name: No. 6, the greater of the contract minimum and the charge per kVA is the floor
basis: worked
tariff: salt-river/llp-2
allow_inferred: yes
inputs: {contract_kva: 4000.5}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 1200, kw: 20, contract_minimum: 2000}
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 32.40, work: "1200 x 0.027 = 32.4"}
      - {id: minimum, amount: 2937.98, work: "round(max(2000, 0.75 x 4000.5)) - (30.00 + 32.40) = 2937.98"}
    total: 3000.38
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 32.40, work: "1200 x 0.027 = 32.4"}
      - {id: minimum, amount: 3437.60, work: "round(max(3500, 0.75 x 4000.5)) - (30.00 + 32.40) = 3437.6"}
    total: 3500.00
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {kwh: 0, kw: 0, contract_minimum: 2000}
    lines:
      - {id: minimum, amount: 3000.38, work: "round(max(2000, 0.75 x 4000.5)) - (0) = 3000.38"}
    total: 3000.38
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {kwh: 2634170, kw: 820, contract_minimum: 2000}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 29375.87, work: "20000 x 0.027 + 20000 x 0.015 + (2634170 - 40000) x 0.011 = 29375.87"}
    total: 30605.87
