format: 1
name: A prior peak of 30 kW is class 624, and anything more is class 626
basis: worked
tariff: salmon-river/irrigation
bills:
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 30}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 685.00
    no_notes: [between-bands]
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 30.1}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1160.00
    notes: [between-bands]
  - from: 2016-06-25
    to: 2016-07-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 30.9}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1160.00
    notes: [between-bands]
  - from: 2016-07-25
    to: 2016-08-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 31}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1160.00
    no_notes: [between-bands]
