format: 1
name: A bill that reaches the date of the evidence still computes, with a note that the sheet had been replaced
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2014-03-01
    to: 2014-03-31
    inputs: {kwh_llh: 10000, kwh_hlh: 20000, kw: 120}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 120.00, work: "30000 x 0.004 = 120"}
      - {id: power-llh, amount: 130.00, work: "10000 x 0.013 = 130"}
      - {id: power-hlh, amount: 400.00, work: "20000 x 0.020 = 400"}
      - {id: bpa-llh, amount: 110.00, work: "10000 x 0.011 = 110"}
      - {id: bpa-hlh, amount: 240.00, work: "20000 x 0.012 = 240"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
    total: 1763.40
    notes: [beyond-archive]
    no_notes: [replaced, second-hand]
  - from: 2015-06-01
    to: 2015-06-30
    inputs: {kwh_llh: 10000, kwh_hlh: 20000, kw: 120}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 120.00, work: "30000 x 0.004 = 120"}
      - {id: power-llh, amount: 130.00, work: "10000 x 0.013 = 130"}
      - {id: power-hlh, amount: 400.00, work: "20000 x 0.020 = 400"}
      - {id: bpa-llh, amount: 110.00, work: "10000 x 0.011 = 110"}
      - {id: bpa-hlh, amount: 240.00, work: "20000 x 0.012 = 240"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
    total: 1763.40
    notes: [replaced]
