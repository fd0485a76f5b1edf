format: 1
name: "No. 6, the true-up is refused when a month of its year was"
basis: worked
tariff: salt-river/e-3
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: -1}
    refused: bad-input
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 10}
    lines:
      - id: energy
        amount: 3.50
        work: 3.50 = 3.5
    total: 3.50
  - from: 1975-12-01
    to: 1975-12-31
    inputs: {kwh: 10}
    refused: history
