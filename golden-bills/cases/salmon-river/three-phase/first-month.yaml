format: 1
name: The class sets the monthly charge, and the month's own peak the demand charge
basis: worked
tariff: salmon-river/three-phase
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 12345, kw: 24.6, class_peak_kw: 75}
    lines:
      - {id: access, amount: 385.00, work: "385.00 = 385"}
      - {id: demand, amount: 49.20, work: "24.6 x 2.00 = 49.2"}
      - {id: energy, amount: 444.42, work: "12345 x 0.036 = 444.42"}
    total: 878.62
    notes: [second-hand, demand-window]
