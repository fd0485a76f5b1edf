format: 1
name: "No. 7, added poles, with a note for more than one"
basis: worked
tariff: salt-river/ol
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {lamps: 175, poles: 1}
    lines:
      - id: lamps
        amount: 4.05
        work: 4.05 = 4.05
      - id: poles
        amount: 0.50
        work: 1 x 0.50 = 0.5
    total: 4.55
    no_notes: [several-poles]
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {lamps: 175, poles: 2}
    lines:
      - id: lamps
        amount: 4.05
        work: 4.05 = 4.05
      - id: poles
        amount: 1.00
        work: 2 x 0.50 = 1
    total: 5.05
    notes: [several-poles]
