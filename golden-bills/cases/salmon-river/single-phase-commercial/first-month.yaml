format: 1
name: The first month has a monthly charge and one price for energy
basis: worked
tariff: salmon-river/single-phase-commercial
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 4321, service_amps: 200}
    lines:
      - {id: access, amount: 52.00, work: "52.00 = 52"}
      - {id: energy, amount: 185.80, work: "4321 x 0.043 = 185.803"}
    total: 237.80
    notes: [second-hand]
