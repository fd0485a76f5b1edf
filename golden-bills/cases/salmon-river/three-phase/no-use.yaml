format: 1
name: A month with no use pays the monthly charge
basis: worked
tariff: salmon-river/three-phase
bills:
  - from: 2014-05-01
    to: 2014-05-31
    inputs: {kwh: 0, kw: 0, class_peak_kw: 0}
    lines:
      - {id: access, amount: 95.00, work: "95.00 = 95"}
    total: 95.00
    notes: [second-hand]
