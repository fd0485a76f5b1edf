format: 1
name: No. 7, the greater of the contract minimum and the charge per kVA is the floor
basis: worked
tariff: salt-river/lpr
inputs: {contract_kva: 4000.5}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 1200, kw: 20, contract_minimum: 2000}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 31.32, work: "1200 x 0.0261 = 31.32"}
      - {id: minimum, amount: 2934.06, work: "round(max(2000, 0.75 x 4000.5)) - (35.00 + 31.32) = 2934.06"}
    total: 3000.38
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 31.32, work: "1200 x 0.0261 = 31.32"}
      - {id: minimum, amount: 3433.68, work: "round(max(3500, 0.75 x 4000.5)) - (35.00 + 31.32) = 3433.68"}
    total: 3500.00
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 0, kw: 0, contract_minimum: 2000}
    lines:
      - {id: minimum, amount: 3000.38, work: "round(max(2000, 0.75 x 4000.5)) - (0) = 3000.38"}
    total: 3000.38
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 15234170, kw: 3500, contract_minimum: 2000}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 94407.72, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (15234170 - 1300000) x 0.0060 = 94407.72"}
    total: 100532.72
