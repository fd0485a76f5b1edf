format: 1
name: "No. 6, a month with no use, then one with a single kWh"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 0}
    lines:
      - id: minimum
        amount: 3.50
        work: 3.50 = 3.5
    total: 3.50
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 1}
    lines:
      - id: energy
        amount: 3.50
        work: 3.50 = 3.5
    total: 3.50
