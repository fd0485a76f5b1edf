format: 1
name: An idle season pays the franchise fee on its idle fee, and does not set the next class
basis: worked
tariff: salmon-river/irrigation
inputs: {prior_season_kw: 60, in_challis: yes}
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
      - {id: idle-fee, amount: 1380.00, work: "1380.00 = 1380"}
      - {id: franchise, amount: 13.80, work: "1% x (1380.00) = 13.8"}
    total: 1393.80
  - from: 2017-03-25
    to: 2017-04-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
      - {id: franchise, amount: 0.77, work: "1% x (40.00 + 37.00) = 0.77"}
    total: 77.77
  - from: 2017-04-25
    to: 2017-05-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
      - {id: franchise, amount: 7.67, work: "1% x (690.00 + 40.00 + 37.00) = 7.67"}
    total: 774.67
