format: 1
name: "No. 6, a half-cent tie rounds up"
basis: worked
tariff: salt-river/a-5
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 51}
    lines:
      - id: energy
        amount: 4.53
        work: 3.50 + 25 x 0.040 + 1 x 0.025 = 4.525
    total: 4.53
