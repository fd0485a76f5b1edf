format: 1
name: No. 7, one month rounded by line, by block and only in total
basis: worked
tariff: salt-river/lpr
inputs: {kw: 3500.3, kwh: 1523420, wholesale_fuel: 2.35}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {rounding: per-line}
    lines:
      - {id: demand, amount: 6125.53, work: "3500.3 x 1.75 = 6125.525"}
      - {id: energy, amount: 12143.22, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523420 - 1300000) x 0.0060 = 12143.22"}
      - {id: fuel, amount: 3580.04, work: "1523420 x 2.35 / 1000 = 3580.037"}
    total: 21848.79
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {rounding: per-block}
    lines:
      - {id: demand, amount: 6125.53, work: "3500.3 x 1.75 = 6125.525"}
      - {id: energy, amount: 12143.22, work: "round(3500 x 0.0261) + round(6500 x 0.0159) + round(140000 x 0.0102) + round(200000 x 0.0093) + round(400000 x 0.0084) + round(550000 x 0.0072) + round((1523420 - 1300000) x 0.0060) = 12143.22"}
      - {id: fuel, amount: 3580.04, work: "1523420 x 2.35 / 1000 = 3580.037"}
    total: 21848.79
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {rounding: total-only}
    lines:
      - {id: demand, amount: 6125.53, work: "3500.3 x 1.75 = 6125.525"}
      - {id: energy, amount: 12143.22, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523420 - 1300000) x 0.0060 = 12143.22"}
      - {id: fuel, amount: 3580.04, work: "1523420 x 2.35 / 1000 = 3580.037"}
      - {id: rounding, amount: -0.01, work: "round(3500.3 x 1.75 + 3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523420 - 1300000) x 0.0060 + 1523420 x 2.35 / 1000) - (6125.53 + 12143.22 + 3580.04) = -0.01"}
    total: 21848.78
