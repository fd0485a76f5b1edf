format: 1
name: "No. 7, a half-cent tie rounds up"
basis: worked
tariff: salt-river/b-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 3037.5}
    lines:
      - id: energy
        amount: 88.34
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 900 x 0.0352 + 2000 x 0.0240 + 37.5 x 0.0182 = 88.335
    total: 88.34
