format: 1
name: A bill that reaches the date of the evidence still computes, with a note that the sheet had been replaced
basis: worked
tariff: salt-river/a-5
bills:
  - from: 2017-02-20
    to: 2017-03-19
    inputs: {kwh: 100}
    lines:
      - {id: energy, amount: 6.56, work: "4.00 + 25 x 0.0454 + 50 x 0.0284 = 6.555"}
    total: 6.56
    notes: [beyond-archive]
    no_notes: [replaced, second-hand]
  - from: 2017-03-20
    to: 2017-04-19
    inputs: {kwh: 100}
    lines:
      - {id: energy, amount: 6.56, work: "4.00 + 25 x 0.0454 + 50 x 0.0284 = 6.555"}
    total: 6.56
    notes: [replaced]
