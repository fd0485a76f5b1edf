format: 1
name: The cycle from 25 March 2016 is billed whole under the 1 April sheet
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 624}
bills:
  - from: 2016-03-25
    to: 2016-04-24
    inputs: {kwh: 1205, kw: 22}
    lines:
      - {id: demand, amount: 44.00, work: "22 x 2.00 = 44"}
      - {id: energy, amount: 44.59, work: "1205 x 0.037 = 44.585"}
    total: 88.59
    notes: [first-cycle]
    no_notes: [mid-season]
