format: 1
name: No. 7, use on each block edge and one kWh past it
basis: worked
tariff: salt-river/llp-2
inputs: {kw: 820}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 20000}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 612.00, work: "20000 x 0.0306 = 612"}
    total: 2047.00
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 20001}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 612.02, work: "20000 x 0.0306 + (20001 - 20000) x 0.0170 = 612.017"}
    total: 2047.02
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 40000}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 952.00, work: "20000 x 0.0306 + 20000 x 0.0170 = 952"}
    total: 2387.00
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 40001}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 952.01, work: "20000 x 0.0306 + 20000 x 0.0170 + (40001 - 40000) x 0.0125 = 952.0125"}
    total: 2387.01
