format: 1
name: "No. 7, each block rounded on its own"
basis: worked
tariff: salt-river/a-5
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 2333, rounding: per-block}
    lines:
      - id: energy
        amount: 45.76
        work: round(4.00) + round(25 x 0.0454) + round(50 x 0.0284) + round(100 x 0.0227) + round(300 x 0.0215) + round(500 x 0.0193) + round(1000 x 0.0159) + round(333 x 0.0148) = 45.76
    total: 45.76
