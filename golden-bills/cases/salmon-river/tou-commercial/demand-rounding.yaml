format: 1
name: Adjusted demand rounded to a whole kW, a tenth and a hundredth
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, power_factor: 0.83, demand_rounding: 1}
    steps:
      - kw = round(120 x 0.97 / 0.83, 1) = 140
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 212.80, work: "kw x 1.52 = 212.8"}
    total: 1983.88
  - from: 2005-02-01
    to: 2005-02-28
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, power_factor: 0.83, demand_rounding: 0.1}
    steps:
      - kw = round(120 x 0.97 / 0.83, 0.1) = 140.2
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 213.10, work: "kw x 1.52 = 213.104"}
    total: 1984.18
  - from: 2005-03-01
    to: 2005-03-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, power_factor: 0.83, demand_rounding: 0.01}
    steps:
      - kw = round(120 x 0.97 / 0.83, 0.01) = 140.24
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 213.16, work: "kw x 1.52 = 213.1648"}
    total: 1984.24
