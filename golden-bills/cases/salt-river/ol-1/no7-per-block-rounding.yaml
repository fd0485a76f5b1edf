format: 1
name: "No. 7, each block rounded on its own"
basis: worked
tariff: salt-river/ol-1
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 1333, rounding: per-block}
    lines:
      - id: energy
        amount: 35.64
        work: round(4.00) + round(25 x 0.0681) + round(50 x 0.0522) + round(100 x 0.0397) + round(300 x 0.0261) + round(500 x 0.0204) + round(333 x 0.0160) = 35.64
    total: 35.64
