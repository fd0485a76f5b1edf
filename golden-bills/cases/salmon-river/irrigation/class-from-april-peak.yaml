format: 1
name: A peak in the April cycle sets the next season's class, and a winter peak does not
basis: worked
tariff: salmon-river/irrigation
inputs: {prior_season_kw: 28}
bills:
  - from: 2016-03-25
    to: 2016-04-24
    inputs: {kwh: 1000, kw: 60}
    lines:
      - {id: demand, amount: 120.00, work: "60 x 2.00 = 120"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 157.00
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 292.00
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 292.00
  - from: 2016-06-25
    to: 2016-07-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 292.00
  - from: 2016-07-25
    to: 2016-08-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 292.00
  - from: 2016-08-25
    to: 2016-09-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 292.00
  - from: 2016-09-25
    to: 2016-10-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 77.00
  - from: 2016-10-25
    to: 2016-11-24
    inputs: {kwh: 50, kw: 100}
    lines: []
    total: 0.00
  - from: 2017-02-25
    to: 2017-03-24
    inputs: {kwh: 50, kw: 100}
    lines: []
    total: 0.00
  - from: 2017-03-25
    to: 2017-04-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
      - {id: non-seasonal-energy, amount: 3.70, work: "(50 + 50) x 0.037 = 3.7"}
      - {id: non-seasonal-access, amount: 30.00, work: "30.00 = 30"}
    total: 110.70
  - from: 2017-04-25
    to: 2017-05-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 767.00
