format: 1
name: No. 6, demand is raised below a power factor of 90% and not at it
basis: worked
tariff: salt-river/llp-2
inputs: {kwh: 263417, kw: 820}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {power_factor: 90.5%}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4527.59
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {power_factor: 0.90}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4527.59
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {power_factor: 89.9%}
    steps:
      - kw = 820 x 0.90 / 0.899 = 820.912124...
    lines:
      - {id: demand, amount: 1231.37, work: "kw x 1.50 = 1231.368186..."}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4528.96
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {power_factor: 0.70}
    steps:
      - kw = 820 x 0.90 / 0.7 = 1054.285714...
    lines:
      - {id: demand, amount: 1581.43, work: "kw x 1.50 = 1581.428571..."}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4879.02
  - from: 1976-05-01
    to: 1976-05-31
    inputs: {power_factor: 1}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4527.59
