format: 1
name: "No. 6, a half-cent tie rounds up"
basis: worked
tariff: salt-river/ol-1
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 101}
    lines:
      - id: energy
        amount: 7.34
        work: 3.50 + 25 x 0.06 + 50 x 0.046 + 1 x 0.035 = 7.335
    total: 7.34
