format: 1
name: Challis takes 1% of the electric charges and nothing of the fees
basis: worked
tariff: salmon-river/rv-park
inputs: {in_challis: yes}
bills:
  - from: 2015-12-25
    to: 2016-01-24
    inputs: {kwh: 8432, kw: 27.4, fees: returned-check}
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 82.20, work: "27.4 x 3.00 = 82.2"}
      - {id: energy, amount: 311.98, work: "8432 x 0.037 = 311.984"}
      - {id: franchise, amount: 4.99, work: "1% x (105.00 + 82.20 + 311.98) = 4.9918"}
      - {id: returned-check, amount: 20.00, work: "20.00 = 20"}
    total: 524.17
