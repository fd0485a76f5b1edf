format: 1
name: A bill that begins after the records were last revised says that newer sheets may exist
basis: worked
tariff: salmon-river/residential
bills:
  - from: 2014-07-21
    to: 2014-07-21
    inputs: {kwh: 100, service_amps: 200}
    lines:
      - {id: access, amount: 33.00, work: "33.00 = 33"}
      - {id: energy, amount: 5.60, work: "100 x 0.056 = 5.6"}
    total: 38.60
    no_notes: [beyond-archive, replaced]
    notes: [second-hand]
  - from: 2014-07-22
    to: 2014-08-21
    inputs: {kwh: 100, service_amps: 200}
    lines:
      - {id: access, amount: 33.00, work: "33.00 = 33"}
      - {id: energy, amount: 5.60, work: "100 x 0.056 = 5.6"}
    total: 38.60
    notes: [second-hand, beyond-archive]
    no_notes: [replaced]
