format: 1
name: No. 6, a seasonal account has no monthly minimum and makes up twelve of them in the twelfth month
basis: worked
tariff: salt-river/llp-2
allow_inferred: yes
inputs: {seasonal: yes, contract_kva: 801, year_start: 1976-01}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1976-05-01
    to: 1976-05-31
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 1200, kw: 20}
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 32.40, work: "1200 x 0.027 = 32.4"}
    total: 62.40
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {kwh: 1200, kw: 20}
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 32.40, work: "1200 x 0.027 = 32.4"}
    total: 62.40
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {kwh: 1200, kw: 20}
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 32.40, work: "1200 x 0.027 = 32.4"}
    total: 62.40
  - from: 1976-09-01
    to: 1976-09-30
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1976-10-01
    to: 1976-10-31
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1976-11-01
    to: 1976-11-30
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1976-12-01
    to: 1976-12-31
    inputs: {kwh: 0, kw: 0}
    steps:
      - paid = 3 x 62.40 = 187.2
    lines:
      - {id: annual-minimum, amount: 7021.80, work: "max(0, round(12 x 0.75 x 801) - paid) = 7021.8"}
    total: 7021.80
