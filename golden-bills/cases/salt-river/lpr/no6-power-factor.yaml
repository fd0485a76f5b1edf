format: 1
name: No. 6, demand is raised below a power factor of 85% and not at it
basis: worked
tariff: salt-river/lpr
inputs: {kwh: 1523417, kw: 3500}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {power_factor: 85.5%}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 19430.61
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {power_factor: 0.85}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 19430.61
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {power_factor: 84.9%}
    steps:
      - kw = 3500 x 0.85 / 0.849 = 3504.122497...
    lines:
      - {id: demand, amount: 8760.31, work: "kw x 2.50 = 8760.306242..."}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 19440.92
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {power_factor: 0.70}
    steps:
      - kw = 3500 x 0.85 / 0.7 = 4250
    lines:
      - {id: demand, amount: 10625.00, work: "kw x 2.50 = 10625"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 21305.61
  - from: 1976-05-01
    to: 1976-05-31
    inputs: {power_factor: 1}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 19430.61
