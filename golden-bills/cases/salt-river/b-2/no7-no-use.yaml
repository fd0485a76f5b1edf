format: 1
name: "No. 7, a month with no use, then one with a single kWh"
basis: worked
tariff: salt-river/b-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 0}
    lines:
      - id: minimum
        amount: 4.00
        work: 4.00 = 4
    total: 4.00
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 1}
    lines:
      - id: energy
        amount: 4.00
        work: 4.00 = 4
    total: 4.00
