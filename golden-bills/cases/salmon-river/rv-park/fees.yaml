format: 1
name: Every fixed fee in the table, on one bill
basis: worked
tariff: salmon-river/rv-park
bills:
  - from: 2015-12-25
    to: 2016-01-24
    inputs: {kwh: 8432, kw: 27.4, fees: "membership disconnect-notice returned-check account-activation connect disconnect"}
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 82.20, work: "27.4 x 3.00 = 82.2"}
      - {id: energy, amount: 311.98, work: "8432 x 0.037 = 311.984"}
      - {id: membership, amount: 10.00, work: "10.00 = 10"}
      - {id: disconnect-notice, amount: 25.00, work: "25.00 = 25"}
      - {id: returned-check, amount: 20.00, work: "20.00 = 20"}
      - {id: account-activation, amount: 15.00, work: "15.00 = 15"}
      - {id: connect, amount: 25.00, work: "25.00 = 25"}
    total: 594.18
