format: 1
name: The idle fee is billed once, and an idle winter adds nothing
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
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines:
      - {id: idle-fee, amount: 430.00, work: "430.00 = 430"}
    total: 430.00
  - from: 2016-10-25
    to: 2016-11-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2016-11-25
    to: 2016-12-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2016-12-25
    to: 2017-01-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2017-01-25
    to: 2017-02-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2017-02-25
    to: 2017-03-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines: []
    total: 0.00
