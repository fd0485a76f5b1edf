format: 1
name: Research is $30 an hour and at least $10
basis: worked
tariff: salmon-river/irrigation
bills:
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 5000, kw: 25, rate_class: 624, fees: "account-research=1.5"}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 185.00, work: "5000 x 0.037 = 185"}
      - {id: account-research, amount: 45.00, work: "max(10.00, 1.5 x 30.00) = 45"}
    total: 495.00
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 5000, kw: 25, rate_class: 624, fees: "account-research=0.25"}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 185.00, work: "5000 x 0.037 = 185"}
      - {id: account-research, amount: 10.00, work: "max(10.00, 0.25 x 30.00) = 10"}
    total: 460.00
  - from: 2016-06-25
    to: 2016-07-24
    inputs: {kwh: 5000, kw: 25, rate_class: 624, fees: "account-research=0.34"}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 185.00, work: "5000 x 0.037 = 185"}
      - {id: account-research, amount: 10.20, work: "max(10.00, 0.34 x 30.00) = 10.2"}
    total: 460.20
