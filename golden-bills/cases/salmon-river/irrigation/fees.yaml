format: 1
name: Every fixed fee in the table, on one bill
basis: worked
tariff: salmon-river/irrigation
bills:
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 5000, kw: 25, rate_class: 624, fees: "membership disconnect-notice returned-check account-activation connect non-seasonal-connect disconnect"}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 185.00, work: "5000 x 0.037 = 185"}
      - {id: membership, amount: 10.00, work: "10.00 = 10"}
      - {id: disconnect-notice, amount: 25.00, work: "25.00 = 25"}
      - {id: returned-check, amount: 20.00, work: "20.00 = 20"}
      - {id: account-activation, amount: 15.00, work: "15.00 = 15"}
      - {id: connect, amount: 25.00, work: "25.00 = 25"}
      - {id: non-seasonal-connect, amount: 25.00, work: "25.00 = 25"}
    total: 570.00
