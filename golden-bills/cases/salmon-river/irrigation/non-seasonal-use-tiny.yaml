format: 1
name: Any winter use brings the $30 charge, and none brings nothing
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 624}
bills:
  - from: 2017-03-25
    to: 2017-04-24
    inputs: {kwh: 1000, kw: 20, non_seasonal_kwh: 0.5}
    lines:
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
      - {id: non-seasonal-energy, amount: 0.02, work: "0.5 x 0.037 = 0.0185"}
      - {id: non-seasonal-access, amount: 30.00, work: "30.00 = 30"}
    total: 107.02
  - from: 2018-03-25
    to: 2018-04-24
    inputs: {kwh: 1000, kw: 20, non_seasonal_kwh: 0}
    lines:
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 77.00
