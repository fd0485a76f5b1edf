format: 1
name: No. 7, demand and energy each end in half a cent and each round up
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kw: 120.02, kwh: 1050}
    steps:
      - block = 50 x 120.02 = 6001
    lines:
      - {id: demand, amount: 210.04, work: "120.02 x 1.75 = 210.035"}
      - {id: energy, amount: 27.41, work: "1050 x 0.0261 = 27.405"}
    total: 237.45
    gross: {amount: 249.32, work: 237.45 x 1.05 = 249.3225, after_days: 15}
