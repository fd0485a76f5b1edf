format: 1
name: Research is $30 an hour and at least $10
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, fees: "account-research=1.5"}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
      - {id: account-research, amount: 45.00, work: "max(10.00, 1.5 x 30.00) = 45"}
    total: 1998.48
  - from: 2005-02-01
    to: 2005-02-28
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, fees: "account-research=0.25"}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
      - {id: account-research, amount: 10.00, work: "max(10.00, 0.25 x 30.00) = 10"}
    total: 1963.48
  - from: 2005-03-01
    to: 2005-03-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, fees: "account-research=0.34"}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
      - {id: account-research, amount: 10.20, work: "max(10.00, 0.34 x 30.00) = 10.2"}
    total: 1963.68
