format: 1
name: Research is $30 an hour and at least $10
basis: worked
tariff: salmon-river/rv-park
bills:
  - from: 2015-12-25
    to: 2016-01-24
    inputs: {kwh: 8432, kw: 27.4, fees: "account-research=1.5"}
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 82.20, work: "27.4 x 3.00 = 82.2"}
      - {id: energy, amount: 311.98, work: "8432 x 0.037 = 311.984"}
      - {id: account-research, amount: 45.00, work: "max(10.00, 1.5 x 30.00) = 45"}
    total: 544.18
  - from: 2016-01-25
    to: 2016-02-24
    inputs: {kwh: 8432, kw: 27.4, fees: "account-research=0.25"}
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 82.20, work: "27.4 x 3.00 = 82.2"}
      - {id: energy, amount: 311.98, work: "8432 x 0.037 = 311.984"}
      - {id: account-research, amount: 10.00, work: "max(10.00, 0.25 x 30.00) = 10"}
    total: 509.18
  - from: 2016-02-25
    to: 2016-03-24
    inputs: {kwh: 8432, kw: 27.4, fees: "account-research=0.34"}
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 82.20, work: "27.4 x 3.00 = 82.2"}
      - {id: energy, amount: 311.98, work: "8432 x 0.037 = 311.984"}
      - {id: account-research, amount: 10.20, work: "max(10.00, 0.34 x 30.00) = 10.2"}
    total: 509.38
