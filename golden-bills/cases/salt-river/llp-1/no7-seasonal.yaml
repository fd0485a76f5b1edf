format: 1
name: No. 7, a seasonal account has no monthly minimum and makes up twelve of them in the twelfth month
basis: worked
tariff: salt-river/llp-1
inputs: {seasonal: yes, contract_kva: 801, year_start: 1979-01}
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
    total: 64.74
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {kwh: 1200, kw: 20}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
    total: 64.74
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {kwh: 1200, kw: 20}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
    total: 64.74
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
      - paid = 3 x 64.74 = 194.22
    lines:
      - {id: annual-minimum, amount: 7014.78, work: "max(0, round(12 x 0.75 x 801) - paid) = 7014.78"}
    total: 7014.78
