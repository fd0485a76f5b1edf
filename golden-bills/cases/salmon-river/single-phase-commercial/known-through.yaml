format: 1
name: A bill that begins after the records were last revised says that newer sheets may exist
basis: worked
tariff: salmon-river/single-phase-commercial
bills:
  - from: 2014-07-21
    to: 2014-07-21
    inputs: {kwh: 100, service_amps: 200}
    lines:
      - {id: access, amount: 52.00, work: "52.00 = 52"}
      - {id: energy, amount: 4.30, work: "100 x 0.043 = 4.3"}
    total: 56.30
    no_notes: [beyond-archive, replaced]
    notes: [second-hand]
  - from: 2014-07-22
    to: 2014-08-21
    inputs: {kwh: 100, service_amps: 200}
    lines:
      - {id: access, amount: 52.00, work: "52.00 = 52"}
      - {id: energy, amount: 4.30, work: "100 x 0.043 = 4.3"}
    total: 56.30
    notes: [second-hand, beyond-archive]
    no_notes: [replaced]
