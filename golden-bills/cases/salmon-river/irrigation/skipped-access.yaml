format: 1
name: The first use of a season pays the access charges skipped while idle
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 626}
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
    inputs: {kwh: 14000, kw: 55}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
      - {id: demand, amount: 110.00, work: "55 x 2.00 = 110"}
      - {id: energy, amount: 518.00, work: "14000 x 0.037 = 518"}
      - {id: skipped-access, amount: 1380.00, work: "2 x 690.00 = 1380"}
    total: 2698.00
  - from: 2016-07-25
    to: 2016-08-24
    inputs: {kwh: 12000, kw: 52}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
      - {id: demand, amount: 104.00, work: "52 x 2.00 = 104"}
      - {id: energy, amount: 444.00, work: "12000 x 0.037 = 444"}
    total: 1238.00
  - from: 2016-08-25
    to: 2016-09-24
    inputs: {kwh: 0, kw: 0}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
    total: 690.00
  - from: 2016-09-25
    to: 2016-10-24
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
