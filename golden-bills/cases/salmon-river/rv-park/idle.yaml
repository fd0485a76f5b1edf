format: 1
name: An idle park pays the access charge as its idle fee, and can have no use
basis: worked
tariff: salmon-river/rv-park
bills:
  - from: 2015-12-25
    to: 2016-01-24
    inputs: {idle: yes, kwh: 0, kw: 0}
    lines:
      - {id: idle-fee, amount: 105.00, work: "105.00 = 105"}
    total: 105.00
  - from: 2016-01-25
    to: 2016-02-24
    inputs: {idle: yes, kwh: 0, kw: 0, in_challis: yes}
    lines:
      - {id: idle-fee, amount: 105.00, work: "105.00 = 105"}
      - {id: franchise, amount: 1.05, work: "1% x (105.00) = 1.05"}
    total: 106.05
  - from: 2016-02-25
    to: 2016-03-24
    inputs: {idle: yes, kwh: 0.5, kw: 0}
    refused: tariff-rule
