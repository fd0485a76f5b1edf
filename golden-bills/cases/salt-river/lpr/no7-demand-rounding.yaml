format: 1
name: No. 7, adjusted demand rounded to each step
basis: worked
tariff: salt-river/lpr
allow_inferred: yes
inputs: {kw: 3503, kwh: 1523417, power_factor: 0.73}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {demand_rounding: 1}
    steps:
      - kw = round(3503 x 0.85 / 0.73, 1) = 4079
    lines:
      - {id: demand, amount: 7138.25, work: "kw x 1.75 = 7138.25"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 19281.45
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {demand_rounding: 0.1}
    steps:
      - kw = round(3503 x 0.85 / 0.73, 0.1) = 4078.8
    lines:
      - {id: demand, amount: 7137.90, work: "kw x 1.75 = 7137.9"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 19281.10
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {demand_rounding: 0.01}
    steps:
      - kw = round(3503 x 0.85 / 0.73, 0.01) = 4078.84
    lines:
      - {id: demand, amount: 7137.97, work: "kw x 1.75 = 7137.97"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 19281.17
