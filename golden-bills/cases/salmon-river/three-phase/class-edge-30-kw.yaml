format: 1
name: A peak of 30 kW stays in its class, and anything more is in the next
basis: worked
tariff: salmon-river/three-phase
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 10000, kw: 25, class_peak_kw: 30}
    lines:
      - {id: access, amount: 95.00, work: "95.00 = 95"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 360.00, work: "10000 x 0.036 = 360"}
    total: 505.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-05-01
    to: 2014-05-31
    inputs: {kwh: 10000, kw: 25, class_peak_kw: 30.5}
    lines:
      - {id: access, amount: 385.00, work: "385.00 = 385"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 360.00, work: "10000 x 0.036 = 360"}
    total: 795.00
    notes: [second-hand, between-bands]
  - from: 2014-06-01
    to: 2014-06-30
    inputs: {kwh: 10000, kw: 25, class_peak_kw: 31}
    lines:
      - {id: access, amount: 385.00, work: "385.00 = 385"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 360.00, work: "10000 x 0.036 = 360"}
    total: 795.00
    no_notes: [between-bands]
    notes: [second-hand]
