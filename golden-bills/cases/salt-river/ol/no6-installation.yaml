format: 1
name: "No. 6, a non-standard installation at actual cost"
basis: worked
tariff: salt-river/ol
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {lamps: 175, fees: non-standard-installation=62.40}
    lines:
      - id: lamps
        amount: 3.50
        work: 3.50 = 3.5
      - id: non-standard-installation
        amount: 62.40
        work: 62.40 = 62.4
    total: 65.90
