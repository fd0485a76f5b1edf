format: 1
name: A size between two classes takes the larger, with a note
basis: worked
tariff: salmon-river/residential
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 1000, service_amps: 200.5}
    lines:
      - {id: access, amount: 48.00, work: "48.00 = 48"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 104.00
    notes: [second-hand, between-bands]
  - from: 2014-05-01
    to: 2014-05-31
    inputs: {kwh: 1000, service_amps: 400.5}
    lines:
      - {id: access, amount: 63.00, work: "63.00 = 63"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 119.00
    notes: [second-hand, between-bands]
  - from: 2014-06-01
    to: 2014-06-30
    inputs: {kwh: 1000, service_amps: 600.5}
    lines:
      - {id: access, amount: 78.00, work: "78.00 = 78"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 134.00
    notes: [second-hand, between-bands]
  - from: 2014-07-01
    to: 2014-07-31
    inputs: {kwh: 1000, service_amps: 800.5}
    lines:
      - {id: access, amount: 93.00, work: "93.00 = 93"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 149.00
    notes: [second-hand, between-bands]
