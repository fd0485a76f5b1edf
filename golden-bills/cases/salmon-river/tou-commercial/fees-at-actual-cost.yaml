format: 1
name: A fee at actual cost takes the amount given, and is refused without one
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, fees: "outage=143.27 connect-overtime=88.50 disconnect-overtime=61.10"}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
      - {id: outage, amount: 143.27, work: "143.27 = 143.27"}
      - {id: connect-overtime, amount: 288.50, work: "200.00 + 88.50 = 288.5"}
      - {id: disconnect-overtime, amount: 61.10, work: "61.10 = 61.1"}
    total: 2446.35
  - from: 2005-02-01
    to: 2005-02-28
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, fees: outage}
    refused: missing-input
