format: 1
name: No. 6, adjusted demand rounded to each step
basis: worked
tariff: salt-river/llp-1
allow_inferred: yes
inputs: {kw: 123, kwh: 31417, power_factor: 0.73}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {demand_rounding: 1}
    steps:
      - kw = round(123 x 0.90 / 0.73, 1) = 152
      - block = 50 x kw = 7600
    lines:
      - {id: demand, amount: 228.00, work: "kw x 1.50 = 228"}
      - {id: energy, amount: 523.44, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 523.438"}
    total: 751.44
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {demand_rounding: 0.1}
    steps:
      - kw = round(123 x 0.90 / 0.73, 0.1) = 151.6
      - block = 50 x kw = 7580
    lines:
      - {id: demand, amount: 227.40, work: "kw x 1.50 = 227.4"}
      - {id: energy, amount: 523.22, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 523.218"}
    total: 750.62
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {demand_rounding: 0.01}
    steps:
      - kw = round(123 x 0.90 / 0.73, 0.01) = 151.64
      - block = 50 x kw = 7582
    lines:
      - {id: demand, amount: 227.46, work: "kw x 1.50 = 227.46"}
      - {id: energy, amount: 523.24, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 523.24"}
    total: 750.70
