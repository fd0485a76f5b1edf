format: 1
name: The first month has a monthly charge and one price for energy
basis: worked
tariff: salmon-river/residential
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 1234, service_amps: 200}
    lines:
      - {id: access, amount: 33.00, work: "33.00 = 33"}
      - {id: energy, amount: 69.10, work: "1234 x 0.056 = 69.104"}
    total: 102.10
    notes: [second-hand]
