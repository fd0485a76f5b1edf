format: 1
name: No. 6, demand and energy each end in half a cent and each round up
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kw: 820.01, kwh: 1005}
    lines:
      - {id: demand, amount: 1230.02, work: "820.01 x 1.50 = 1230.015"}
      - {id: energy, amount: 27.14, work: "1005 x 0.027 = 27.135"}
    total: 1257.16
    gross: {amount: 1320.02, work: 1257.16 x 1.05 = 1320.018, after_days: 15}
