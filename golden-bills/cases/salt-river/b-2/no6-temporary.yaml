format: 1
name: "No. 6, temporary service by each kW or fraction, and its connection at cost"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 145, temporary_kw: 3.2, fees: temporary-connection=35}
    lines:
      - id: energy
        amount: 8.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 45 x 0.031 = 8.395
      - id: temporary
        amount: 8.00
        work: ceil(3.2) x 2.00 = 8
      - id: temporary-connection
        amount: 35.00
        work: 35 = 35
    total: 51.40
