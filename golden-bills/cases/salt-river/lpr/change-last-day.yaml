format: 1
name: Under the last-day interpretation No. 7 bills the whole period
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 1523417, kw: 3500, rate_change: last-day}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 18268.20
