format: 1
name: A power factor of zero is refused
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 263417, kw: 820, power_factor: 0}
    refused: bad-input
