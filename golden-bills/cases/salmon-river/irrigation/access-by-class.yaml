format: 1
name: Each class has its own access charge
basis: worked
tariff: salmon-river/irrigation
bills:
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 10000, kw: 50, rate_class: 624}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 685.00
    notes: [mid-season]
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 10000, kw: 50, rate_class: 626}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1160.00
    no_notes: [mid-season]
  - from: 2016-06-25
    to: 2016-07-24
    inputs: {kwh: 10000, kw: 50, rate_class: 628}
    lines:
      - {id: access, amount: 714.00, work: "714.00 = 714"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1184.00
    no_notes: [mid-season]
  - from: 2016-07-25
    to: 2016-08-24
    inputs: {kwh: 10000, kw: 50, rate_class: 630}
    lines:
      - {id: access, amount: 746.00, work: "746.00 = 746"}
      - {id: demand, amount: 100.00, work: "50 x 2.00 = 100"}
      - {id: energy, amount: 370.00, work: "10000 x 0.037 = 370"}
    total: 1216.00
    no_notes: [mid-season]
