format: 1
name: The first month under the sheet has a line for each component
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2004-03-01
    to: 2004-03-31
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
