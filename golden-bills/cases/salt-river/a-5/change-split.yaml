format: 1
name: "Each version bills its share of a period across 17 May 1978"
basis: worked
tariff: salt-river/a-5
allow_inferred: yes
bills:
  - from: 1978-04-26
    to: 1978-05-25
    inputs: {kwh: 1200}
    lines:
      - id: energy
        amount: 17.33
        work: (3.50 + 25 x 0.040 + 50 x 0.025 + 100 x 0.020 + 300 x 0.019 + 500 x 0.017 + 200 x 0.014) x 21 / 30 = 17.325
      - id: energy
        amount: 8.43
        work: (4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 + 300 x 0.0215 + 500 x 0.0193 + 200 x 0.0159) x 9 / 30 = 8.4315
    total: 25.76
    notes: [rate-change]
