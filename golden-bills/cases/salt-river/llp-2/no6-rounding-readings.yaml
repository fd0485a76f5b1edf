format: 1
name: No. 6, one month rounded by line, by block and only in total
basis: worked
tariff: salt-river/llp-2
allow_inferred: yes
inputs: {kw: 820.31, kwh: 263420, wholesale_fuel: 2.35}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {rounding: per-line}
    lines:
      - {id: demand, amount: 1230.47, work: "820.31 x 1.50 = 1230.465"}
      - {id: energy, amount: 3297.62, work: "20000 x 0.027 + 20000 x 0.015 + (263420 - 40000) x 0.011 = 3297.62"}
      - {id: fuel, amount: 619.04, work: "263420 x 2.35 / 1000 = 619.037"}
    total: 5147.13
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {rounding: per-block}
    lines:
      - {id: demand, amount: 1230.47, work: "820.31 x 1.50 = 1230.465"}
      - {id: energy, amount: 3297.62, work: "round(20000 x 0.027) + round(20000 x 0.015) + round((263420 - 40000) x 0.011) = 3297.62"}
      - {id: fuel, amount: 619.04, work: "263420 x 2.35 / 1000 = 619.037"}
    total: 5147.13
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {rounding: total-only}
    lines:
      - {id: demand, amount: 1230.47, work: "820.31 x 1.50 = 1230.465"}
      - {id: energy, amount: 3297.62, work: "20000 x 0.027 + 20000 x 0.015 + (263420 - 40000) x 0.011 = 3297.62"}
      - {id: fuel, amount: 619.04, work: "263420 x 2.35 / 1000 = 619.037"}
      - {id: rounding, amount: -0.01, work: "round(820.31 x 1.50 + 20000 x 0.027 + 20000 x 0.015 + (263420 - 40000) x 0.011 + 263420 x 2.35 / 1000) - (1230.47 + 3297.62 + 619.04) = -0.01"}
    total: 5147.12
