format: 1
name: "No. 7, the true-up is refused when a month of its year was"
basis: worked
tariff: salt-river/e-3
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: -1}
    refused: bad-input
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 10}
    lines:
      - id: energy
        amount: 4.00
        work: 4.00 = 4
    total: 4.00
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 10}
    refused: history
