format: 1
name: "No. 7, seasonal service owes twelve monthly minimums a year"
basis: worked
tariff: salt-river/b-2
inputs: {seasonal: yes, transformer_kva: 30}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 200}
    lines:
      - id: energy
        amount: 11.49
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 100 x 0.0352 = 11.4925
    total: 11.49
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 0}
    lines: []
    total: 0.00
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 0}
    lines:
      - id: annual-minimum
        amount: 81.51
        work: 12 x (4.00 + ceil(30 - 25) x 0.75) - 11.49 = 81.51
    total: 81.51
