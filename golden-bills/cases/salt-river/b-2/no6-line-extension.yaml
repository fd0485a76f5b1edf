format: 1
name: "No. 6, a line extension guarantees 18% a year"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
inputs: {line_investment: 2000}
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 200}
    lines:
      - id: energy
        amount: 10.10
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 100 x 0.031 = 10.1
    total: 10.10
  - from: 1975-12-01
    to: 1975-12-31
    inputs: {kwh: 0}
    lines:
      - id: minimum
        amount: 3.50
        work: 3.50 = 3.5
      - id: annual-minimum
        amount: 346.40
        work: 2000 x 0.18 - 10.10 - 3.50 = 346.4
    total: 349.90
