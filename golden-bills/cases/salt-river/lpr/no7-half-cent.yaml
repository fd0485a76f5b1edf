format: 1
name: No. 7, demand and energy each end in half a cent and each round up
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kw: 3500.02, kwh: 1050}
    lines:
      - {id: demand, amount: 6125.04, work: "3500.02 x 1.75 = 6125.035"}
      - {id: energy, amount: 27.41, work: "1050 x 0.0261 = 27.405"}
    total: 6152.45
    gross: {amount: 6460.07, work: 6152.45 x 1.05 = 6460.0725, after_days: 15}
