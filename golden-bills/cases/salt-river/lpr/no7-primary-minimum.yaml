format: 1
name: No. 7, primary service leaves the minimum whole
basis: worked
tariff: salt-river/lpr
inputs: {contract_kva: 4001, primary: yes}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 1200, kw: 20}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 31.32, work: "1200 x 0.0261 = 31.32"}
      - {id: primary-discount, amount: -3.32, work: "-(35.00 + 31.32) x 5% = -3.316"}
      - {id: minimum, amount: 2937.75, work: "round(0.75 x 4001) - (35.00 + 31.32 - 3.32) = 2937.75"}
    total: 3000.75
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 1200, kw: 20, contract_minimum: 3500}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 31.32, work: "1200 x 0.0261 = 31.32"}
      - {id: primary-discount, amount: -3.32, work: "-(35.00 + 31.32) x 5% = -3.316"}
      - {id: minimum, amount: 3437.00, work: "round(max(3500, 0.75 x 4001)) - (35.00 + 31.32 - 3.32) = 3437"}
    total: 3500.00
