format: 1
name: "No. 7, a non-standard installation at actual cost"
basis: worked
tariff: salt-river/ol
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {lamps: 175, fees: non-standard-installation=62.40}
    lines:
      - id: lamps
        amount: 4.05
        work: 4.05 = 4.05
      - id: non-standard-installation
        amount: 62.40
        work: 62.40 = 62.4
    total: 66.45
