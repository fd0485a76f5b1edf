format: 1
name: "Each month of 1978 brings a twelfth of its own version's annual minimum"
basis: worked
tariff: salt-river/e-3
allow_inferred: yes
bills:
  - from: 1978-01-01
    to: 1978-01-31
    inputs: {kwh: 0}
    lines: []
    total: 0.00
  - from: 1978-05-01
    to: 1978-05-31
    inputs: {kwh: 0}
    lines: []
    total: 0.00
  - from: 1978-12-01
    to: 1978-12-31
    inputs: {kwh: 0}
    lines:
      - id: annual-minimum
        amount: 45.74
        work: round((4 x 42.00 + 42.00 x 16 / 31 + 48.00 x 15 / 31 + 7 x 48.00) / 12) = 45.74
    total: 45.74
