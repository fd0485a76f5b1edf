format: 1
name: "No. 6, a half-cent tie rounds up"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 55}
    lines:
      - id: energy
        amount: 5.07
        work: 3.50 + 25 x 0.054 + 5 x 0.043 = 5.065
    total: 5.07
