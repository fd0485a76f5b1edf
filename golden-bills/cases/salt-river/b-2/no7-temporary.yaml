format: 1
name: "No. 7, temporary service by each kW or fraction, and its connection at cost"
basis: worked
tariff: salt-river/b-2
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 145, temporary_kw: 3.2, fees: temporary-connection=35}
    lines:
      - id: energy
        amount: 9.56
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 45 x 0.0352 = 9.5565
      - id: temporary
        amount: 8.00
        work: ceil(3.2) x 2.00 = 8
      - id: temporary-connection
        amount: 35.00
        work: 35 = 35
    total: 52.56
