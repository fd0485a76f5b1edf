format: 1
name: A bill that reaches the date of the evidence still computes, with a note that the sheet had been replaced
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 2017-02-20
    to: 2017-03-19
    inputs: {kwh: 4000, kw: 100}
    lines:
      - {id: demand, amount: 175.00, work: "100 x 1.75 = 175"}
      - {id: energy, amount: 104.40, work: "4000 x 0.0261 = 104.4"}
    total: 279.40
    notes: [beyond-archive]
    no_notes: [replaced, second-hand]
  - from: 2017-03-20
    to: 2017-04-19
    inputs: {kwh: 4000, kw: 100}
    lines:
      - {id: demand, amount: 175.00, work: "100 x 1.75 = 175"}
      - {id: energy, amount: 104.40, work: "4000 x 0.0261 = 104.4"}
    total: 279.40
    notes: [replaced]
