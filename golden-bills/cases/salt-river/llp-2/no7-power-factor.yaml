format: 1
name: No. 7, demand is raised below a power factor of 90% and not at it
basis: worked
tariff: salt-river/llp-2
inputs: {kwh: 263417, kw: 820}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {power_factor: 90.5%}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5179.71
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {power_factor: 0.90}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5179.71
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {power_factor: 89.9%}
    steps:
      - kw = 820 x 0.90 / 0.899 = 820.912124...
    lines:
      - {id: demand, amount: 1436.60, work: "kw x 1.75 = 1436.596218..."}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5181.31
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {power_factor: 0.70}
    steps:
      - kw = 820 x 0.90 / 0.7 = 1054.285714...
    lines:
      - {id: demand, amount: 1845.00, work: "kw x 1.75 = 1845"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5589.71
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {power_factor: 1}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5179.71
