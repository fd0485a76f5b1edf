format: 1
name: Rounded to whole kW first, 30.4 is class 624 and 30.5 is class 626
basis: worked
tariff: salmon-river/irrigation
inputs: {class_kw: rounded}
bills:
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 30.4}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 685.00
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 30.5}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1160.00
  - from: 2016-06-25
    to: 2016-07-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 170.4}
    lines:
      - {id: access, amount: 714.00, work: "714.00 = 714"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1184.00
  - from: 2016-07-25
    to: 2016-08-24
    inputs: {kwh: 10000, kw: 50, prior_season_kw: 170.5}
    lines:
      - {id: access, amount: 746.00, work: "746.00 = 746"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1216.00
