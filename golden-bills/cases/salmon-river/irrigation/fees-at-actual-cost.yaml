format: 1
name: A fee at actual cost takes the amount given, and is refused without one
basis: worked
tariff: salmon-river/irrigation
bills:
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 5000, kw: 25, rate_class: 624, fees: "outage=143.27 connect-overtime=88.50 disconnect-overtime=61.10"}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 185.00, work: "5000 x 0.037 = 185"}
      - {id: outage, amount: 143.27, work: "143.27 = 143.27"}
      - {id: connect-overtime, amount: 88.50, work: "88.50 = 88.5"}
      - {id: disconnect-overtime, amount: 61.10, work: "61.10 = 61.1"}
    total: 742.87
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 5000, kw: 25, rate_class: 624, fees: outage}
    refused: missing-input
