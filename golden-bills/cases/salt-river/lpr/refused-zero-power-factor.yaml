format: 1
name: A power factor of zero is refused
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 1523417, kw: 3500, power_factor: 0}
    refused: bad-input
