format: 1
name: No. 7, the seasonal guarantee is twelve discounted minimums, rounded once
basis: worked
tariff: salt-river/llp-1
inputs: {seasonal: yes, primary: yes, contract_kva: 801, year_start: 1979-01}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 1200, kw: 20}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
    total: 58.27
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {kwh: 1200, kw: 20}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
    total: 58.27
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {kwh: 1200, kw: 20}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
    total: 58.27
  - from: 1979-09-01
    to: 1979-09-30
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
  - from: 1979-10-01
    to: 1979-10-31
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
  - from: 1979-11-01
    to: 1979-11-30
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
      - paid = 3 x 58.27 = 174.81
    lines:
      - {id: annual-minimum, amount: 6313.29, work: "max(0, round(12 x 0.75 x 801 x 90%) - paid) = 6313.29"}
    total: 6313.29
