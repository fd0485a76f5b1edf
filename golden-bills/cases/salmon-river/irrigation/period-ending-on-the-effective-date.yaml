format: 1
name: A short first period that reaches 1 April 2016 is billed whole
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 624}
bills:
  - from: 2016-03-25
    to: 2016-04-01
    inputs: {kwh: 100, kw: 10}
    lines:
      - {id: demand, amount: 20.00, work: "10 x 2.00 = 20"}
      - {id: energy, amount: 3.70, work: "100 x 0.037 = 3.7"}
    total: 23.70
    notes: [first-cycle, period-length]
