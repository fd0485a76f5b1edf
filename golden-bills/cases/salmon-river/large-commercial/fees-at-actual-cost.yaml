format: 1
name: A fee at actual cost takes the amount given, and is refused without one
basis: worked
tariff: salmon-river/large-commercial
bills:
  - from: 2008-01-01
    to: 2008-01-31
    inputs: {kwh: 412345, kw: 950, fees: "outage=143.27 connect-overtime=88.50 disconnect-overtime=61.10"}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
      - {id: outage, amount: 143.27, work: "143.27 = 143.27"}
      - {id: connect-overtime, amount: 113.50, work: "25.00 + 88.50 = 113.5"}
      - {id: disconnect-overtime, amount: 61.10, work: "61.10 = 61.1"}
    total: 28833.29
  - from: 2008-02-01
    to: 2008-02-29
    inputs: {kwh: 412345, kw: 950, fees: outage}
    refused: missing-input
