format: 1
name: A month with no use pays the monthly charge
basis: worked
tariff: salmon-river/residential
bills:
  - from: 2014-05-01
    to: 2014-05-31
    inputs: {kwh: 0, service_amps: 400}
    lines:
      - {id: access, amount: 48.00, work: "48.00 = 48"}
    total: 48.00
    notes: [second-hand]
