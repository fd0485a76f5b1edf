format: 1
name: Demand is raised below a power factor of 97%, and not at or above it
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, power_factor: 0.83}
    steps:
      - kw = 120 x 0.97 / 0.83 = 140.240963...
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 213.17, work: "kw x 1.52 = 213.166265..."}
    total: 1984.25
  - from: 2005-02-01
    to: 2005-02-28
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, power_factor: 0.969}
    steps:
      - kw = 120 x 0.97 / 0.969 = 120.123839...
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 182.59, work: "kw x 1.52 = 182.588235..."}
    total: 1953.67
  - from: 2005-03-01
    to: 2005-03-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, power_factor: 0.97}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
    total: 1953.48
  - from: 2005-04-01
    to: 2005-04-30
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, power_factor: 1}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
    total: 1953.48
