format: 1
name: A bill that reaches the date of the evidence still computes, with a note that the sheet had been replaced
basis: worked
tariff: salt-river/b-2
bills:
  - from: 2017-02-20
    to: 2017-03-19
    inputs: {kwh: 25}
    lines:
      - {id: energy, amount: 4.00, work: "4.00 = 4"}
    total: 4.00
    notes: [beyond-archive]
    no_notes: [replaced, second-hand]
  - from: 2017-03-20
    to: 2017-04-19
    inputs: {kwh: 25}
    lines:
      - {id: energy, amount: 4.00, work: "4.00 = 4"}
    total: 4.00
    notes: [replaced]
