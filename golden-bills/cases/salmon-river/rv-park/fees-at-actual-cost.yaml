format: 1
name: A fee at actual cost takes the amount given, and is refused without one
basis: worked
tariff: salmon-river/rv-park
bills:
  - from: 2015-12-25
    to: 2016-01-24
    inputs: {kwh: 8432, kw: 27.4, fees: "outage=143.27 connect-overtime=88.50 disconnect-overtime=61.10"}
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 82.20, work: "27.4 x 3.00 = 82.2"}
      - {id: energy, amount: 311.98, work: "8432 x 0.037 = 311.984"}
      - {id: outage, amount: 143.27, work: "143.27 = 143.27"}
      - {id: connect-overtime, amount: 88.50, work: "88.50 = 88.5"}
      - {id: disconnect-overtime, amount: 61.10, work: "61.10 = 61.1"}
    total: 792.05
  - from: 2016-01-25
    to: 2016-02-24
    inputs: {kwh: 8432, kw: 27.4, fees: outage}
    refused: missing-input
