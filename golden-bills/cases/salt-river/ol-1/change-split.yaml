format: 1
name: "Each version bills its share of a period across 17 May 1978"
basis: worked
tariff: salt-river/ol-1
bills:
  - from: 1978-04-26
    to: 1978-05-25
    inputs: {kwh: 1200}
    lines:
      - id: energy
        amount: 20.65
        work: (3.50 + 25 x 0.06 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 + 500 x 0.018 + 200 x 0.014) x 21 / 30 = 20.65
      - id: energy
        amount: 10.05
        work: (4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 + 500 x 0.0204 + 200 x 0.0160) x 9 / 30 = 10.05375
    total: 30.70
    notes: [rate-change]
