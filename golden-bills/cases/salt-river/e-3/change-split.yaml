format: 1
name: "Each version bills its share of a period across 17 May 1978"
basis: worked
tariff: salt-river/e-3
allow_inferred: yes
bills:
  - from: 1978-04-26
    to: 1978-05-25
    inputs: {kwh: 1200}
    lines:
      - id: energy
        amount: 21.21
        work: (3.50 + 25 x 0.060 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 + 700 x 0.018) x 21 / 30 = 21.21
      - id: energy
        amount: 10.32
        work: (4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 + 700 x 0.0204) x 9 / 30 = 10.31775
    total: 31.53
    notes: [rate-change]
