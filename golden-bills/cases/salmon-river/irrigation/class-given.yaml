format: 1
name: A given class outranks the prior peak
basis: worked
tariff: salmon-river/irrigation
bills:
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 5000, kw: 25, rate_class: 624, prior_season_kw: 200}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 185.00, work: "5000 x 0.037 = 185"}
    total: 450.00
