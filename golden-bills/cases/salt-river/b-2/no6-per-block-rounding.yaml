format: 1
name: "No. 6, each block rounded on its own"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 3333, rounding: per-block}
    lines:
      - id: energy
        amount: 82.23
        work: round(3.50) + round(25 x 0.054) + round(50 x 0.043) + round(900 x 0.031) + round(2000 x 0.021) + round(333 x 0.016) = 82.23
    total: 82.23
