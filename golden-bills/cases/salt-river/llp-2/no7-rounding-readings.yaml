format: 1
name: No. 7, one month rounded by line, by block and only in total
basis: worked
tariff: salt-river/llp-2
inputs: {kw: 820.3, kwh: 263419, wholesale_fuel: 2.35}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {rounding: per-line}
    lines:
      - {id: demand, amount: 1435.53, work: "820.3 x 1.75 = 1435.525"}
      - {id: energy, amount: 3744.74, work: "20000 x 0.0306 + 20000 x 0.0170 + (263419 - 40000) x 0.0125 = 3744.7375"}
      - {id: fuel, amount: 619.03, work: "263419 x 2.35 / 1000 = 619.03465"}
    total: 5799.30
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {rounding: per-block}
    lines:
      - {id: demand, amount: 1435.53, work: "820.3 x 1.75 = 1435.525"}
      - {id: energy, amount: 3744.74, work: "round(20000 x 0.0306) + round(20000 x 0.0170) + round((263419 - 40000) x 0.0125) = 3744.74"}
      - {id: fuel, amount: 619.03, work: "263419 x 2.35 / 1000 = 619.03465"}
    total: 5799.30
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {rounding: total-only}
    lines:
      - {id: demand, amount: 1435.53, work: "820.3 x 1.75 = 1435.525"}
      - {id: energy, amount: 3744.74, work: "20000 x 0.0306 + 20000 x 0.0170 + (263419 - 40000) x 0.0125 = 3744.7375"}
      - {id: fuel, amount: 619.03, work: "263419 x 2.35 / 1000 = 619.03465"}
    total: 5799.30
