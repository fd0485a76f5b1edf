format: 1
name: No. 6, adjusted demand rounded to each step
basis: worked
tariff: salt-river/llp-2
inputs: {kw: 823, kwh: 263417, power_factor: 0.73}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {demand_rounding: 1}
    steps:
      - kw = round(823 x 0.90 / 0.73, 1) = 1015
    lines:
      - {id: demand, amount: 1522.50, work: "kw x 1.50 = 1522.5"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4820.09
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {demand_rounding: 0.1}
    steps:
      - kw = round(823 x 0.90 / 0.73, 0.1) = 1014.7
    lines:
      - {id: demand, amount: 1522.05, work: "kw x 1.50 = 1522.05"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4819.64
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {demand_rounding: 0.01}
    steps:
      - kw = round(823 x 0.90 / 0.73, 0.01) = 1014.66
    lines:
      - {id: demand, amount: 1521.99, work: "kw x 1.50 = 1521.99"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4819.58
