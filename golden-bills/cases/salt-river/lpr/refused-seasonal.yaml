format: 1
name: LPR has no seasonal clause
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 1523417, kw: 3500, seasonal: yes}
    refused: unknown-input
