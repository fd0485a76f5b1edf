format: 1
name: No. 7, a seasonal account has no monthly minimum and makes up twelve of them in the twelfth month
basis: worked
tariff: salt-river/llp-2
inputs: {seasonal: yes, contract_kva: 801, year_start: 1979-01}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 1200, kw: 20}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 36.72, work: "1200 x 0.0306 = 36.72"}
    total: 71.72
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {kwh: 1200, kw: 20}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 36.72, work: "1200 x 0.0306 = 36.72"}
    total: 71.72
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {kwh: 1200, kw: 20}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 36.72, work: "1200 x 0.0306 = 36.72"}
    total: 71.72
  - from: 1979-09-01
    to: 1979-09-30
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1979-10-01
    to: 1979-10-31
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1979-11-01
    to: 1979-11-30
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 0, kw: 0}
    steps:
      - paid = 3 x 71.72 = 215.16
    lines:
      - {id: annual-minimum, amount: 6993.84, work: "max(0, round(12 x 0.75 x 801) - paid) = 6993.84"}
    total: 6993.84
