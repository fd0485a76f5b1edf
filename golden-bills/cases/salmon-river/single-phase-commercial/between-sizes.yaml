format: 1
name: A size between two classes takes the larger, with a note
basis: worked
tariff: salmon-river/single-phase-commercial
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 1000, service_amps: 200.5}
    lines:
      - {id: access, amount: 77.00, work: "77.00 = 77"}
      - {id: energy, amount: 43.00, work: "1000 x 0.043 = 43"}
    total: 120.00
    notes: [second-hand, between-bands]
  - from: 2014-05-01
    to: 2014-05-31
    inputs: {kwh: 1000, service_amps: 400.5}
    lines:
      - {id: access, amount: 102.00, work: "102.00 = 102"}
      - {id: energy, amount: 43.00, work: "1000 x 0.043 = 43"}
    total: 145.00
    notes: [second-hand, between-bands]
  - from: 2014-06-01
    to: 2014-06-30
    inputs: {kwh: 1000, service_amps: 600.5}
    lines:
      - {id: access, amount: 127.00, work: "127.00 = 127"}
      - {id: energy, amount: 43.00, work: "1000 x 0.043 = 43"}
    total: 170.00
    notes: [second-hand, between-bands]
  - from: 2014-07-01
    to: 2014-07-31
    inputs: {kwh: 1000, service_amps: 800.5}
    lines:
      - {id: access, amount: 152.00, work: "152.00 = 152"}
      - {id: energy, amount: 43.00, work: "1000 x 0.043 = 43"}
    total: 195.00
    notes: [second-hand, between-bands]
  - from: 2014-08-01
    to: 2014-08-31
    inputs: {kwh: 1000, service_amps: 1000.5}
    lines:
      - {id: access, amount: 177.00, work: "177.00 = 177"}
      - {id: energy, amount: 43.00, work: "1000 x 0.043 = 43"}
    total: 220.00
    notes: [second-hand, between-bands]
  - from: 2014-09-01
    to: 2014-09-30
    inputs: {kwh: 1000, service_amps: 1200.5}
    lines:
      - {id: access, amount: 202.00, work: "202.00 = 202"}
      - {id: energy, amount: 43.00, work: "1000 x 0.043 = 43"}
    total: 245.00
    notes: [second-hand, between-bands]
  - from: 2014-10-01
    to: 2014-10-31
    inputs: {kwh: 1000, service_amps: 1400.5}
    lines:
      - {id: access, amount: 227.00, work: "227.00 = 227"}
      - {id: energy, amount: 43.00, work: "1000 x 0.043 = 43"}
    total: 270.00
    notes: [second-hand, between-bands]
