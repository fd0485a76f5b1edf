format: 1
name: No. 7, demand is raised below a power factor of 90% and not at it
basis: worked
tariff: salt-river/llp-1
inputs: {kwh: 31417, kw: 120}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {power_factor: 90.5%}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 576.47, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.472"}
    total: 786.47
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {power_factor: 0.90}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 576.47, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.472"}
    total: 786.47
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {power_factor: 89.9%}
    steps:
      - kw = 120 x 0.90 / 0.899 = 120.133481...
      - block = 50 x kw = 6006.674082...
    lines:
      - {id: demand, amount: 210.23, work: "kw x 1.75 = 210.233592..."}
      - {id: energy, amount: 576.55, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.554091..."}
    total: 786.78
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {power_factor: 0.70}
    steps:
      - kw = 120 x 0.90 / 0.7 = 154.285714...
      - block = 50 x kw = 7714.285714...
    lines:
      - {id: demand, amount: 270.00, work: "kw x 1.75 = 270"}
      - {id: energy, amount: 597.56, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 597.557714..."}
    total: 867.56
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {power_factor: 1}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 576.47, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.472"}
    total: 786.47
