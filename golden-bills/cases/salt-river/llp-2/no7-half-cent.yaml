format: 1
name: No. 7, demand and energy each end in half a cent and each round up
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kw: 820.02, kwh: 1025}
    lines:
      - {id: demand, amount: 1435.04, work: "820.02 x 1.75 = 1435.035"}
      - {id: energy, amount: 31.37, work: "1025 x 0.0306 = 31.365"}
    total: 1466.41
    gross: {amount: 1539.73, work: 1466.41 x 1.05 = 1539.7305, after_days: 15}
