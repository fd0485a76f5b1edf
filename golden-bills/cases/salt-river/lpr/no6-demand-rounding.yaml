format: 1
name: No. 6, adjusted demand rounded to each step
basis: worked
tariff: salt-river/lpr
inputs: {kw: 3503, kwh: 1523417, power_factor: 0.73}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {demand_rounding: 1}
    steps:
      - kw = round(3503 x 0.85 / 0.73, 1) = 4079
    lines:
      - {id: demand, amount: 10197.50, work: "kw x 2.50 = 10197.5"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 20878.11
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {demand_rounding: 0.1}
    steps:
      - kw = round(3503 x 0.85 / 0.73, 0.1) = 4078.8
    lines:
      - {id: demand, amount: 10197.00, work: "kw x 2.50 = 10197"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 20877.61
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {demand_rounding: 0.01}
    steps:
      - kw = round(3503 x 0.85 / 0.73, 0.01) = 4078.84
    lines:
      - {id: demand, amount: 10197.10, work: "kw x 2.50 = 10197.1"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 20877.71
