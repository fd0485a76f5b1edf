format: 1
name: No. 7, fuel takes the preceding month's figure, of either sign
basis: worked
tariff: salt-river/lpr
inputs: {kwh: 1523417, kw: 3500}
factors: {wholesale_fuel: {1979-04: 1.11, 1979-05: 3.14, 1979-06: -0.85, 1979-07: 4.6}}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
      - {id: fuel, amount: 4783.53, work: "1523417 x 3.14 / 1000 = 4783.52938"}
    total: 23051.73
  - from: 1979-07-01
    to: 1979-07-31
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
      - {id: fuel, amount: -1294.90, work: "-1523417 x 0.85 / 1000 = -1294.90445"}
    total: 16973.30
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {wholesale_fuel: 1.2}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
      - {id: fuel, amount: 1828.10, work: "1523417 x 1.2 / 1000 = 1828.1004"}
    total: 20096.30
  - from: 1979-10-01
    to: 1979-10-31
    refused: missing-input
