format: 1
name: No. 6, demand is raised below a power factor of 90% and not at it
basis: worked
tariff: salt-river/llp-1
allow_inferred: yes
inputs: {kwh: 31417, kw: 120}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {power_factor: 90.5%}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 505.84, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.838"}
    total: 685.84
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {power_factor: 0.90}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 505.84, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.838"}
    total: 685.84
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {power_factor: 89.9%}
    steps:
      - kw = 120 x 0.90 / 0.899 = 120.133481...
      - block = 50 x kw = 6006.674082...
    lines:
      - {id: demand, amount: 180.20, work: "kw x 1.50 = 180.200222..."}
      - {id: energy, amount: 505.91, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.911414..."}
    total: 686.11
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {power_factor: 0.70}
    steps:
      - kw = 120 x 0.90 / 0.7 = 154.285714...
      - block = 50 x kw = 7714.285714...
    lines:
      - {id: demand, amount: 231.43, work: "kw x 1.50 = 231.428571..."}
      - {id: energy, amount: 524.70, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 524.695142..."}
    total: 756.13
  - from: 1976-05-01
    to: 1976-05-31
    inputs: {power_factor: 1}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 505.84, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.838"}
    total: 685.84
