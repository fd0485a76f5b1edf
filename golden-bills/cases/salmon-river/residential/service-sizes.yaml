format: 1
name: The smallest and largest service of each class pay its monthly charge
basis: worked
tariff: salmon-river/residential
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 1000, service_amps: 0}
    lines:
      - {id: access, amount: 33.00, work: "33.00 = 33"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 89.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-05-01
    to: 2014-05-31
    inputs: {kwh: 1000, service_amps: 200}
    lines:
      - {id: access, amount: 33.00, work: "33.00 = 33"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 89.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-06-01
    to: 2014-06-30
    inputs: {kwh: 1000, service_amps: 201}
    lines:
      - {id: access, amount: 48.00, work: "48.00 = 48"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 104.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-07-01
    to: 2014-07-31
    inputs: {kwh: 1000, service_amps: 400}
    lines:
      - {id: access, amount: 48.00, work: "48.00 = 48"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 104.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-08-01
    to: 2014-08-31
    inputs: {kwh: 1000, service_amps: 401}
    lines:
      - {id: access, amount: 63.00, work: "63.00 = 63"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 119.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-09-01
    to: 2014-09-30
    inputs: {kwh: 1000, service_amps: 600}
    lines:
      - {id: access, amount: 63.00, work: "63.00 = 63"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 119.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-10-01
    to: 2014-10-31
    inputs: {kwh: 1000, service_amps: 601}
    lines:
      - {id: access, amount: 78.00, work: "78.00 = 78"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 134.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-11-01
    to: 2014-11-30
    inputs: {kwh: 1000, service_amps: 800}
    lines:
      - {id: access, amount: 78.00, work: "78.00 = 78"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 134.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2014-12-01
    to: 2014-12-31
    inputs: {kwh: 1000, service_amps: 801}
    lines:
      - {id: access, amount: 93.00, work: "93.00 = 93"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 149.00
    no_notes: [between-bands]
    notes: [second-hand]
  - from: 2015-01-01
    to: 2015-01-31
    inputs: {kwh: 1000, service_amps: 1000}
    lines:
      - {id: access, amount: 93.00, work: "93.00 = 93"}
      - {id: energy, amount: 56.00, work: "1000 x 0.056 = 56"}
    total: 149.00
    no_notes: [between-bands]
    notes: [second-hand]
