format: 1
name: No. 6, primary service leaves the minimum whole
basis: worked
tariff: salt-river/lpr
inputs: {contract_kva: 4001, primary: yes}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 1200, kw: 20}
    lines:
      - {id: demand, amount: 50.00, work: "20 x 2.50 = 50"}
      - {id: energy, amount: 27.60, work: "1200 x 0.023 = 27.6"}
      - {id: primary-discount, amount: -3.88, work: "-(50.00 + 27.60) x 5% = -3.88"}
      - {id: minimum, amount: 2927.03, work: "round(0.75 x 4001) - (50.00 + 27.60 - 3.88) = 2927.03"}
    total: 3000.75
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    lines:
      - {id: demand, amount: 50.00, work: "20 x 2.50 = 50"}
      - {id: energy, amount: 27.60, work: "1200 x 0.023 = 27.6"}
      - {id: primary-discount, amount: -3.88, work: "-(50.00 + 27.60) x 5% = -3.88"}
      - {id: minimum, amount: 3426.28, work: "round(max(3500, 0.75 x 4001)) - (50.00 + 27.60 - 3.88) = 3426.28"}
    total: 3500.00
