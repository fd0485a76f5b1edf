format: 1
name: No. 7, one month rounded by line, by block and only in total
basis: worked
tariff: salt-river/llp-1
inputs: {kw: 120.3, kwh: 31419, wholesale_fuel: 2.35}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {rounding: per-line}
    steps:
      - block = 50 x 120.3 = 6015
    lines:
      - {id: demand, amount: 210.53, work: "120.3 x 1.75 = 210.525"}
      - {id: energy, amount: 576.69, work: "block x 0.0261 + block x 0.0182 + (31419 - block - block) x 0.0160 = 576.6885"}
      - {id: fuel, amount: 73.83, work: "31419 x 2.35 / 1000 = 73.83465"}
    total: 861.05
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {rounding: per-block}
    steps:
      - block = 50 x 120.3 = 6015
    lines:
      - {id: demand, amount: 210.53, work: "120.3 x 1.75 = 210.525"}
      - {id: energy, amount: 576.68, work: "round(block x 0.0261) + round(block x 0.0182) + round((31419 - block - block) x 0.0160) = 576.68"}
      - {id: fuel, amount: 73.83, work: "31419 x 2.35 / 1000 = 73.83465"}
    total: 861.04
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {rounding: total-only}
    steps:
      - block = 50 x 120.3 = 6015
    lines:
      - {id: demand, amount: 210.53, work: "120.3 x 1.75 = 210.525"}
      - {id: energy, amount: 576.69, work: "block x 0.0261 + block x 0.0182 + (31419 - block - block) x 0.0160 = 576.6885"}
      - {id: fuel, amount: 73.83, work: "31419 x 2.35 / 1000 = 73.83465"}
    total: 861.05
