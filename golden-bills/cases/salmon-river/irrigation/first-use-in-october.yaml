format: 1
name: Use in October alone owes all five access charges and no idle fee
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 624}
bills:
  - from: 2016-03-25
    to: 2016-04-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2016-06-25
    to: 2016-07-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2016-07-25
    to: 2016-08-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2016-08-25
    to: 2016-09-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2016-09-25
    to: 2016-10-24
    inputs: {kwh: 300, kw: 12}
    lines:
      - {id: demand, amount: 24.00, work: "12 x 2.00 = 24"}
      - {id: energy, amount: 11.10, work: "300 x 0.037 = 11.1"}
      - {id: skipped-access, amount: 1075.00, work: "5 x 215.00 = 1075"}
    total: 1110.10
