format: 1
name: Both blocks, the minimum and the effective date
basis: worked
tariff: prairie/home
bills:
  - {from: 2019-12-31, to: 2019-12-31, inputs: {kwh: 1}, refused: no-version}
  - from: 2020-01-01
    to: 2020-01-31
    inputs: {kwh: 800}
    lines:
      - {id: customer, amount: 9.00, work: 9.00 = 9}
      - {id: energy, amount: 82.00, work: 500 x 0.11 + 300 x 0.09 = 82}
    total: 91.00
  - from: 2020-02-01
    to: 2020-02-29
    inputs: {kwh: 20}
    lines:
      - {id: customer, amount: 9.00, work: 9.00 = 9}
      - {id: energy, amount: 2.20, work: 20 x 0.11 = 2.2}
      - {id: minimum, amount: 3.80, work: 15.00 - 9.00 - 2.20 = 3.8}
    total: 15.00
