format: 1
name: "No. 7, each block rounded on its own"
basis: worked
tariff: salt-river/b-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 3333, rounding: per-block}
    lines:
      - id: energy
        amount: 93.71
        work: round(4.00) + round(25 x 0.0613) + round(50 x 0.0488) + round(900 x 0.0352) + round(2000 x 0.0240) + round(333 x 0.0182) = 93.71
    total: 93.71
