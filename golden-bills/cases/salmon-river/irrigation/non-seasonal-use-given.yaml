format: 1
name: Winter use given on the April bill pays the energy rate and $30 once
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 624}
bills:
  - from: 2017-03-25
    to: 2017-04-24
    inputs: {kwh: 1000, kw: 20, non_seasonal_kwh: 1405, in_challis: yes}
    lines:
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
      - {id: non-seasonal-energy, amount: 51.99, work: "1405 x 0.037 = 51.985"}
      - {id: non-seasonal-access, amount: 30.00, work: "30.00 = 30"}
      - {id: franchise, amount: 1.59, work: "1% x (40.00 + 37.00 + 51.99 + 30.00) = 1.5899"}
    total: 160.58
