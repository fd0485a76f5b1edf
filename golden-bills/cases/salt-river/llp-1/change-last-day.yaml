format: 1
name: Under the last-day interpretation No. 7 bills the whole period
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 31417, kw: 120, rate_change: last-day}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 576.47, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.472"}
    total: 786.47
