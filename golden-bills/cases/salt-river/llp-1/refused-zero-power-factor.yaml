format: 1
name: A power factor of zero is refused
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 31417, kw: 120, power_factor: 0}
    refused: bad-input
