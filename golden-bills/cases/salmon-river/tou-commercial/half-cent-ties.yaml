format: 1
name: Each half cent rounds up on its own line
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh_llh: 10005, kwh_hlh: 20001.25, kw: 100.0625}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 120.03, work: "(10005 + 20001.25) x 0.004 = 120.025"}
      - {id: power-llh, amount: 130.07, work: "10005 x 0.013 = 130.065"}
      - {id: power-hlh, amount: 400.03, work: "20001.25 x 0.020 = 400.025"}
      - {id: bpa-llh, amount: 110.06, work: "10005 x 0.011 = 110.055"}
      - {id: bpa-hlh, amount: 240.02, work: "20001.25 x 0.012 = 240.015"}
      - {id: demand, amount: 152.10, work: "100.0625 x 1.52 = 152.095"}
    total: 1733.31
