format: 1
name: Demand above 800 kW gets a note for twelve months
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 800}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 1216.00, work: "800 x 1.52 = 1216"}
    total: 2987.08
    no_notes: [eligibility]
  - from: 2005-02-01
    to: 2005-02-28
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 800.1}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 1216.15, work: "800.1 x 1.52 = 1216.152"}
    total: 2987.23
    notes: [eligibility]
  - from: 2006-01-01
    to: 2006-01-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120}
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
    notes: [eligibility]
  - from: 2006-02-01
    to: 2006-02-28
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120}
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
    no_notes: [eligibility]
