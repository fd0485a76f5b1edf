format: 1
name: No. 6, one month rounded by line, by block and only in total
basis: worked
tariff: salt-river/llp-2
allow_inferred: yes
inputs: {kw: 820.31, kwh: 263419, wholesale_fuel: 2.35}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {rounding: per-line}
    lines:
      - {id: demand, amount: 1230.47, work: "820.31 x 1.50 = 1230.465"}
      - {id: energy, amount: 3297.61, work: "20000 x 0.027 + 20000 x 0.015 + (263419 - 40000) x 0.011 = 3297.609"}
      - {id: fuel, amount: 619.03, work: "263419 x 2.35 / 1000 = 619.03465"}
    total: 5147.11
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {rounding: per-block}
    lines:
      - {id: demand, amount: 1230.47, work: "820.31 x 1.50 = 1230.465"}
      - {id: energy, amount: 3297.61, work: "round(20000 x 0.027) + round(20000 x 0.015) + round((263419 - 40000) x 0.011) = 3297.61"}
      - {id: fuel, amount: 619.03, work: "263419 x 2.35 / 1000 = 619.03465"}
    total: 5147.11
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {rounding: total-only}
    lines:
      - {id: demand, amount: 1230.47, work: "820.31 x 1.50 = 1230.465"}
      - {id: energy, amount: 3297.61, work: "20000 x 0.027 + 20000 x 0.015 + (263419 - 40000) x 0.011 = 3297.609"}
      - {id: fuel, amount: 619.03, work: "263419 x 2.35 / 1000 = 619.03465"}
    total: 5147.11
