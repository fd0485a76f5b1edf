format: 1
name: No. 7, adjusted demand rounded to each step
basis: worked
tariff: salt-river/llp-1
inputs: {kw: 123, kwh: 31417, power_factor: 0.73}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {demand_rounding: 1}
    steps:
      - kw = round(123 x 0.90 / 0.73, 1) = 152
      - block = 50 x kw = 7600
    lines:
      - {id: demand, amount: 266.00, work: "kw x 1.75 = 266"}
      - {id: energy, amount: 596.15, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 596.152"}
    total: 862.15
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {demand_rounding: 0.1}
    steps:
      - kw = round(123 x 0.90 / 0.73, 0.1) = 151.6
      - block = 50 x kw = 7580
    lines:
      - {id: demand, amount: 265.30, work: "kw x 1.75 = 265.3"}
      - {id: energy, amount: 595.91, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 595.906"}
    total: 861.21
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {demand_rounding: 0.01}
    steps:
      - kw = round(123 x 0.90 / 0.73, 0.01) = 151.64
      - block = 50 x kw = 7582
    lines:
      - {id: demand, amount: 265.37, work: "kw x 1.75 = 265.37"}
      - {id: energy, amount: 595.93, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 595.9306"}
    total: 861.30
