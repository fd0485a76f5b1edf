format: 1
name: "No. 7, a non-standard installation at actual cost"
basis: worked
tariff: salt-river/ol-1
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 10, fees: non-standard-installation=62.40}
    lines:
      - id: energy
        amount: 4.00
        work: 4.00 = 4
      - id: non-standard-installation
        amount: 62.40
        work: 62.40 = 62.4
    total: 66.40
