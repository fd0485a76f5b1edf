format: 1
name: No. 6's lost charge per kVA refuses a bill only when it sets the floor
basis: worked
tariff: salt-river/llp-2
inputs: {contract_kva: 600}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 263417, kw: 820}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4527.59
    inferred: no
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {kwh: 1200, kw: 20}
    refused: inferred
