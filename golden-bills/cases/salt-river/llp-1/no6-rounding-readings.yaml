format: 1
name: No. 6, one month rounded by line, by block and only in total
basis: worked
tariff: salt-river/llp-1
inputs: {kw: 120.31, kwh: 31420, wholesale_fuel: 2.35}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {rounding: per-line}
    steps:
      - block = 50 x 120.31 = 6015.5
    lines:
      - {id: demand, amount: 180.47, work: "120.31 x 1.50 = 180.465"}
      - {id: energy, amount: 506.05, work: "block x 0.023 + block x 0.016 + (31420 - block - block) x 0.014 = 506.0505"}
      - {id: fuel, amount: 73.84, work: "31420 x 2.35 / 1000 = 73.837"}
    total: 760.36
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {rounding: per-block}
    steps:
      - block = 50 x 120.31 = 6015.5
    lines:
      - {id: demand, amount: 180.47, work: "120.31 x 1.50 = 180.465"}
      - {id: energy, amount: 506.06, work: "round(block x 0.023) + round(block x 0.016) + round((31420 - block - block) x 0.014) = 506.06"}
      - {id: fuel, amount: 73.84, work: "31420 x 2.35 / 1000 = 73.837"}
    total: 760.37
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {rounding: total-only}
    steps:
      - block = 50 x 120.31 = 6015.5
    lines:
      - {id: demand, amount: 180.47, work: "120.31 x 1.50 = 180.465"}
      - {id: energy, amount: 506.05, work: "block x 0.023 + block x 0.016 + (31420 - block - block) x 0.014 = 506.0505"}
      - {id: fuel, amount: 73.84, work: "31420 x 2.35 / 1000 = 73.837"}
      - {id: rounding, amount: -0.01, work: "round(120.31 x 1.50 + block x 0.023 + block x 0.016 + (31420 - block - block) x 0.014 + 31420 x 2.35 / 1000) - (180.47 + 506.05 + 73.84) = -0.01"}
    total: 760.35
