format: 1
name: No. 6, demand and energy each end in half a cent and each round up
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kw: 120.01, kwh: 1005}
    steps:
      - block = 50 x 120.01 = 6000.5
    lines:
      - {id: demand, amount: 180.02, work: "120.01 x 1.50 = 180.015"}
      - {id: energy, amount: 23.12, work: "1005 x 0.023 = 23.115"}
    total: 203.14
    gross: {amount: 213.30, work: 203.14 x 1.05 = 213.297, after_days: 15}
