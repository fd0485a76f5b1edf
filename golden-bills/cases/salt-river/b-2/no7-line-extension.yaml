format: 1
name: "No. 7, a line extension guarantees 18% a year"
basis: worked
tariff: salt-river/b-2
inputs: {line_investment: 2000}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 200}
    lines:
      - id: energy
        amount: 11.49
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 100 x 0.0352 = 11.4925
    total: 11.49
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 0}
    lines:
      - id: minimum
        amount: 4.00
        work: 4.00 = 4
      - id: annual-minimum
        amount: 344.51
        work: 2000 x 0.18 - 11.49 - 4.00 = 344.51
    total: 348.51
