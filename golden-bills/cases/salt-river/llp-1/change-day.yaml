format: 1
name: No. 6 bills through 16 May 1978 and No. 7 from the next day
basis: worked
tariff: salt-river/llp-1
inputs: {kwh: 31417, kw: 120}
bills:
  - from: 1978-04-17
    to: 1978-05-16
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 505.84, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.838"}
    total: 685.84
    no_notes: [rate-change]
  - from: 1978-05-17
    to: 1978-06-16
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 576.47, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.472"}
    total: 786.47
    no_notes: [rate-change]
