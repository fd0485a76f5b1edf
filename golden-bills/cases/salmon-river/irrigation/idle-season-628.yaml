format: 1
name: An idle season in class 628 pays only the idle fee, in October
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 628}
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
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines:
      - {id: idle-fee, amount: 1428.00, work: "1428.00 = 1428"}
    total: 1428.00
