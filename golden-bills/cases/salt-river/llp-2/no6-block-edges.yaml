format: 1
name: No. 6, use on each block edge and one kWh past it
basis: worked
tariff: salt-river/llp-2
inputs: {kw: 820}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 20000}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 540.00, work: "20000 x 0.027 = 540"}
    total: 1770.00
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 20001}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 540.02, work: "20000 x 0.027 + (20001 - 20000) x 0.015 = 540.015"}
    total: 1770.02
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {kwh: 40000}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 840.00, work: "20000 x 0.027 + 20000 x 0.015 = 840"}
    total: 2070.00
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {kwh: 40001}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 840.01, work: "20000 x 0.027 + 20000 x 0.015 + (40001 - 40000) x 0.011 = 840.011"}
    total: 2070.01
