format: 1
name: A peak of 170 kW stays in its class, and anything more is in the next
basis: worked
tariff: salmon-river/three-phase
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 10000, kw: 25, class_peak_kw: 170}
    lines:
      - {id: access, amount: 475.00, work: "475.00 = 475"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 360.00, work: "10000 x 0.036 = 360"}
    total: 885.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-05-01
    to: 2014-05-31
    inputs: {kwh: 10000, kw: 25, class_peak_kw: 170.5}
    lines:
      - {id: access, amount: 581.00, work: "581.00 = 581"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 360.00, work: "10000 x 0.036 = 360"}
    total: 991.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-06-01
    to: 2014-06-30
    inputs: {kwh: 10000, kw: 25, class_peak_kw: 171}
    lines:
      - {id: access, amount: 581.00, work: "581.00 = 581"}
      - {id: demand, amount: 50.00, work: "25 x 2.00 = 50"}
      - {id: energy, amount: 360.00, work: "10000 x 0.036 = 360"}
    total: 991.00
    no_notes: [between-bands]
    notes: [second-hand]
