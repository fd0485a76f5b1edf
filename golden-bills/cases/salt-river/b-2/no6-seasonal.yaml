format: 1
name: "No. 6, seasonal service owes twelve monthly minimums a year"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
inputs: {seasonal: yes, transformer_kva: 30}
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 200}
    lines:
      - id: energy
        amount: 10.10
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 100 x 0.031 = 10.1
    total: 10.10
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 0}
    lines: []
    total: 0.00
  - from: 1975-12-01
    to: 1975-12-31
    inputs: {kwh: 0}
    lines:
      - id: annual-minimum
        amount: 76.90
        work: 12 x (3.50 + ceil(30 - 25) x 0.75) - 10.10 = 76.9
    total: 76.90
