format: 1
name: "No. 6, each block rounded on its own"
basis: worked
tariff: salt-river/a-5
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 2333, rounding: per-block}
    lines:
      - id: energy
        amount: 40.28
        work: round(3.50) + round(25 x 0.040) + round(50 x 0.025) + round(100 x 0.020) + round(300 x 0.019) + round(500 x 0.017) + round(1000 x 0.014) + round(333 x 0.013) = 40.28
    total: 40.28
