format: 1
name: "No. 6, each block rounded on its own"
basis: worked
tariff: salt-river/e-3
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 833, rounding: per-block}
    lines:
      - id: energy
        amount: 23.69
        work: round(3.50) + round(25 x 0.060) + round(50 x 0.046) + round(100 x 0.035) + round(300 x 0.023) + round(333 x 0.018) = 23.69
    total: 23.69
