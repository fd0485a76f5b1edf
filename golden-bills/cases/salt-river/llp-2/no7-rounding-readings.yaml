format: 1
name: No. 7, one month rounded by line, by block and only in total
basis: worked
tariff: salt-river/llp-2
inputs: {kw: 820.3, kwh: 263420, wholesale_fuel: 2.35}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {rounding: per-line}
    lines:
      - {id: demand, amount: 1435.53, work: "820.3 x 1.75 = 1435.525"}
      - {id: energy, amount: 3744.75, work: "20000 x 0.0306 + 20000 x 0.0170 + (263420 - 40000) x 0.0125 = 3744.75"}
      - {id: fuel, amount: 619.04, work: "263420 x 2.35 / 1000 = 619.037"}
    total: 5799.32
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {rounding: per-block}
    lines:
      - {id: demand, amount: 1435.53, work: "820.3 x 1.75 = 1435.525"}
      - {id: energy, amount: 3744.75, work: "round(20000 x 0.0306) + round(20000 x 0.0170) + round((263420 - 40000) x 0.0125) = 3744.75"}
      - {id: fuel, amount: 619.04, work: "263420 x 2.35 / 1000 = 619.037"}
    total: 5799.32
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {rounding: total-only}
    lines:
      - {id: demand, amount: 1435.53, work: "820.3 x 1.75 = 1435.525"}
      - {id: energy, amount: 3744.75, work: "20000 x 0.0306 + 20000 x 0.0170 + (263420 - 40000) x 0.0125 = 3744.75"}
      - {id: fuel, amount: 619.04, work: "263420 x 2.35 / 1000 = 619.037"}
      - {id: rounding, amount: -0.01, work: "round(820.3 x 1.75 + 20000 x 0.0306 + 20000 x 0.0170 + (263420 - 40000) x 0.0125 + 263420 x 2.35 / 1000) - (1435.53 + 3744.75 + 619.04) = -0.01"}
    total: 5799.31
