format: 1
name: A bill that begins after the records were last revised says that newer sheets may exist
basis: worked
tariff: salmon-river/three-phase
bills:
  - from: 2014-07-21
    to: 2014-07-21
    inputs: {kwh: 100, kw: 10, class_peak_kw: 10}
    lines:
      - {id: access, amount: 95.00, work: "95.00 = 95"}
      - {id: demand, amount: 20.00, work: "10 x 2.00 = 20"}
      - {id: energy, amount: 3.60, work: "100 x 0.036 = 3.6"}
    total: 118.60
    no_notes: [beyond-archive, replaced]
    notes: [second-hand]
  - from: 2014-07-22
    to: 2014-08-21
    inputs: {kwh: 100, kw: 10, class_peak_kw: 10}
    lines:
      - {id: access, amount: 95.00, work: "95.00 = 95"}
      - {id: demand, amount: 20.00, work: "10 x 2.00 = 20"}
      - {id: energy, amount: 3.60, work: "100 x 0.036 = 3.6"}
    total: 118.60
    notes: [second-hand, beyond-archive]
    no_notes: [replaced]
