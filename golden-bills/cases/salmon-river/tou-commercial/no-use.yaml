format: 1
name: With no use the two fixed charges are the minimum
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh_llh: 0, kwh_hlh: 0, kw: 0}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
    total: 581.00
