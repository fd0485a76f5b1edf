format: 1
name: No. 6, the greater of the contract minimum and the charge per kVA is the floor
basis: worked
tariff: salt-river/lpr
inputs: {contract_kva: 4000.5}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 1200, kw: 20, contract_minimum: 2000}
    lines:
      - {id: demand, amount: 50.00, work: "20 x 2.50 = 50"}
      - {id: energy, amount: 27.60, work: "1200 x 0.023 = 27.6"}
      - {id: minimum, amount: 2922.78, work: "round(max(2000, 0.75 x 4000.5)) - (50.00 + 27.60) = 2922.78"}
    total: 3000.38
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    lines:
      - {id: demand, amount: 50.00, work: "20 x 2.50 = 50"}
      - {id: energy, amount: 27.60, work: "1200 x 0.023 = 27.6"}
      - {id: minimum, amount: 3422.40, work: "round(max(3500, 0.75 x 4000.5)) - (50.00 + 27.60) = 3422.4"}
    total: 3500.00
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {kwh: 0, kw: 0, contract_minimum: 2000}
    lines:
      - {id: minimum, amount: 3000.38, work: "round(max(2000, 0.75 x 4000.5)) - (0) = 3000.38"}
    total: 3000.38
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {kwh: 15234170, kw: 3500, contract_minimum: 2000}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 83347.60, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (15234170 - 1300000) x 0.0053 = 83347.601"}
    total: 92097.60
