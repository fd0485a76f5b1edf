format: 1
name: A prior peak of 170 kW is class 628, and anything more is class 630
basis: worked
tariff: salmon-river/irrigation
bills:
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 170}
    lines:
      - {id: access, amount: 714.00, work: "714.00 = 714"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1184.00
    no_notes: [between-bands]
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 170.1}
    lines:
      - {id: access, amount: 746.00, work: "746.00 = 746"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1216.00
    no_notes: [between-bands]
  - from: 2016-06-25
    to: 2016-07-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 170.9}
    lines:
      - {id: access, amount: 746.00, work: "746.00 = 746"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1216.00
    no_notes: [between-bands]
  - from: 2016-07-25
    to: 2016-08-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 171}
    lines:
      - {id: access, amount: 746.00, work: "746.00 = 746"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1216.00
    no_notes: [between-bands]
