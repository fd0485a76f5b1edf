format: 1
name: A prior peak of 0 kW is class 624
basis: worked
tariff: salmon-river/irrigation
bills:
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 0}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 685.00
    no_notes: [between-bands]
