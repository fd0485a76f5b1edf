format: 1
name: No. 7, demand is raised below a power factor of 85% and not at it
basis: worked
tariff: salt-river/lpr
allow_inferred: yes
inputs: {kwh: 1523417, kw: 3500}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {power_factor: 85.5%}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 18268.20
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {power_factor: 0.85}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 18268.20
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {power_factor: 84.9%}
    steps:
      - kw = 3500 x 0.85 / 0.849 = 3504.122497...
    lines:
      - {id: demand, amount: 6132.21, work: "kw x 1.75 = 6132.214369..."}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 18275.41
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {power_factor: 0.70}
    steps:
      - kw = 3500 x 0.85 / 0.7 = 4250
    lines:
      - {id: demand, amount: 7437.50, work: "kw x 1.75 = 7437.5"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 19580.70
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {power_factor: 1}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 18268.20
