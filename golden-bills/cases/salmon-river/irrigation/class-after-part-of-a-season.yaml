format: 1
name: Part of a season does not set the next class
basis: worked
tariff: salmon-river/irrigation
inputs: {prior_season_kw: 28}
bills:
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 1000, kw: 100}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 200.00, work: "100 x 2.00 = 200"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 452.00
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 1000, kw: 100}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 200.00, work: "100 x 2.00 = 200"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 452.00
  - from: 2016-06-25
    to: 2016-07-24
    inputs: {kwh: 1000, kw: 100}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 200.00, work: "100 x 2.00 = 200"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 452.00
  - from: 2016-07-25
    to: 2016-08-24
    inputs: {kwh: 1000, kw: 100}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 200.00, work: "100 x 2.00 = 200"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 452.00
  - from: 2016-08-25
    to: 2016-09-24
    inputs: {kwh: 1000, kw: 100}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 200.00, work: "100 x 2.00 = 200"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 452.00
  - from: 2016-09-25
    to: 2016-10-24
    inputs: {kwh: 1000, kw: 100}
    lines:
      - {id: demand, amount: 200.00, work: "100 x 2.00 = 200"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 237.00
  - from: 2017-03-25
    to: 2017-04-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 77.00
  - from: 2017-04-25
    to: 2017-05-24
    inputs: {kwh: 1000, kw: 20}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 37.00, work: "1000 x 0.037 = 37"}
    total: 292.00
