format: 1
name: No. 6, one month rounded by line, by block and only in total
basis: worked
tariff: salt-river/lpr
inputs: {kw: 3500.31, kwh: 1523420, wholesale_fuel: 2.35}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {rounding: per-line}
    lines:
      - {id: demand, amount: 8750.78, work: "3500.31 x 2.50 = 8750.775"}
      - {id: energy, amount: 10680.63, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523420 - 1300000) x 0.0053 = 10680.626"}
      - {id: fuel, amount: 3580.04, work: "1523420 x 2.35 / 1000 = 3580.037"}
    total: 23011.45
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {rounding: per-block}
    lines:
      - {id: demand, amount: 8750.78, work: "3500.31 x 2.50 = 8750.775"}
      - {id: energy, amount: 10680.63, work: "round(3500 x 0.023) + round(6500 x 0.014) + round(140000 x 0.009) + round(200000 x 0.0082) + round(400000 x 0.0074) + round(550000 x 0.0063) + round((1523420 - 1300000) x 0.0053) = 10680.63"}
      - {id: fuel, amount: 3580.04, work: "1523420 x 2.35 / 1000 = 3580.037"}
    total: 23011.45
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {rounding: total-only}
    lines:
      - {id: demand, amount: 8750.78, work: "3500.31 x 2.50 = 8750.775"}
      - {id: energy, amount: 10680.63, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523420 - 1300000) x 0.0053 = 10680.626"}
      - {id: fuel, amount: 3580.04, work: "1523420 x 2.35 / 1000 = 3580.037"}
      - {id: rounding, amount: -0.01, work: "round(3500.31 x 2.50 + 3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523420 - 1300000) x 0.0053 + 1523420 x 2.35 / 1000) - (8750.78 + 10680.63 + 3580.04) = -0.01"}
    total: 23011.44
