format: 1
name: No. 6, demand and energy each end in half a cent and each round up
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kw: 3500.01, kwh: 1005}
    lines:
      - {id: demand, amount: 8750.03, work: "3500.01 x 2.50 = 8750.025"}
      - {id: energy, amount: 23.12, work: "1005 x 0.023 = 23.115"}
    total: 8773.15
    gross: {amount: 9211.81, work: 8773.15 x 1.05 = 9211.8075, after_days: 15}
