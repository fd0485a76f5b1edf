format: 1
name: No. 7's lost power factor clause refuses a bill only when it would raise demand
basis: worked
tariff: salt-river/lpr
inputs: {kwh: 1523417, kw: 3500}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {power_factor: 0.96}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 18268.20
    inferred: no
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {power_factor: 0.80}
    refused: inferred
