format: 1
name: No. 7, one month rounded by line, by block and only in total
basis: worked
tariff: salt-river/llp-1
inputs: {kw: 120.3, kwh: 31421, wholesale_fuel: 2.35}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {rounding: per-line}
    steps:
      - block = 50 x 120.3 = 6015
    lines:
      - {id: demand, amount: 210.53, work: "120.3 x 1.75 = 210.525"}
      - {id: energy, amount: 576.72, work: "block x 0.0261 + block x 0.0182 + (31421 - block - block) x 0.0160 = 576.7205"}
      - {id: fuel, amount: 73.84, work: "31421 x 2.35 / 1000 = 73.83935"}
    total: 861.09
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {rounding: per-block}
    steps:
      - block = 50 x 120.3 = 6015
    lines:
      - {id: demand, amount: 210.53, work: "120.3 x 1.75 = 210.525"}
      - {id: energy, amount: 576.72, work: "round(block x 0.0261) + round(block x 0.0182) + round((31421 - block - block) x 0.0160) = 576.72"}
      - {id: fuel, amount: 73.84, work: "31421 x 2.35 / 1000 = 73.83935"}
    total: 861.09
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {rounding: total-only}
    steps:
      - block = 50 x 120.3 = 6015
    lines:
      - {id: demand, amount: 210.53, work: "120.3 x 1.75 = 210.525"}
      - {id: energy, amount: 576.72, work: "block x 0.0261 + block x 0.0182 + (31421 - block - block) x 0.0160 = 576.7205"}
      - {id: fuel, amount: 73.84, work: "31421 x 2.35 / 1000 = 73.83935"}
      - {id: rounding, amount: -0.01, work: "round(120.3 x 1.75 + block x 0.0261 + block x 0.0182 + (31421 - block - block) x 0.0160 + 31421 x 2.35 / 1000) - (210.53 + 576.72 + 73.84) = -0.01"}
    total: 861.08
