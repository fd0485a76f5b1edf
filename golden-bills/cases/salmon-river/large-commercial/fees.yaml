format: 1
name: Every fixed fee in the table, on one bill
basis: worked
tariff: salmon-river/large-commercial
bills:
  - from: 2008-01-01
    to: 2008-01-31
    inputs: {kwh: 412345, kw: 950, fees: "estimated-read meter-read membership disconnect-notice returned-check account-establishment connect disconnect-delinquency reconnect disconnect"}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
      - {id: estimated-read, amount: 10.00, work: "10.00 = 10"}
      - {id: meter-read, amount: 25.00, work: "25.00 = 25"}
      - {id: membership, amount: 10.00, work: "10.00 = 10"}
      - {id: disconnect-notice, amount: 20.00, work: "20.00 = 20"}
      - {id: returned-check, amount: 20.00, work: "20.00 = 20"}
      - {id: account-establishment, amount: 10.00, work: "10.00 = 10"}
      - {id: connect, amount: 25.00, work: "25.00 = 25"}
      - {id: disconnect-delinquency, amount: 25.00, work: "25.00 = 25"}
      - {id: reconnect, amount: 200.00, work: "200.00 = 200"}
    total: 28860.42
