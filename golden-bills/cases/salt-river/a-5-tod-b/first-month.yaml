format: 1
name: A summer month has one price, so total kWh are enough
basis: worked
tariff: salt-river/a-5-tod-b
bills:
  - from: 2012-06-01
    to: 2012-06-30
    inputs: {kwh: 1234}
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-summer, amount: 98.13, work: "1234 x 0.07952 = 98.12768"}
    total: 109.73
    inferred: no
    no_notes: [suspect-price]
    notes: [second-hand]
