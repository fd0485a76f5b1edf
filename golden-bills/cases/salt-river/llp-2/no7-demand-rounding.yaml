format: 1
name: No. 7, adjusted demand rounded to each step
basis: worked
tariff: salt-river/llp-2
inputs: {kw: 823, kwh: 263417, power_factor: 0.73}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {demand_rounding: 1}
    steps:
      - kw = round(823 x 0.90 / 0.73, 1) = 1015
    lines:
      - {id: demand, amount: 1776.25, work: "kw x 1.75 = 1776.25"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5520.96
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {demand_rounding: 0.1}
    steps:
      - kw = round(823 x 0.90 / 0.73, 0.1) = 1014.7
    lines:
      - {id: demand, amount: 1775.73, work: "kw x 1.75 = 1775.725"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5520.44
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {demand_rounding: 0.01}
    steps:
      - kw = round(823 x 0.90 / 0.73, 0.01) = 1014.66
    lines:
      - {id: demand, amount: 1775.66, work: "kw x 1.75 = 1775.655"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5520.37
