format: 1
name: "No. 6, each block rounded on its own"
basis: worked
tariff: salt-river/ol-1
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 1333, rounding: per-block}
    lines:
      - id: energy
        amount: 31.36
        work: round(3.50) + round(25 x 0.06) + round(50 x 0.046) + round(100 x 0.035) + round(300 x 0.023) + round(500 x 0.018) + round(333 x 0.014) = 31.36
    total: 31.36
