format: 1
name: A reading on the day of the change places the kWh
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 1523417, kw: 3500, kwh_before_change: 10000}
    lines:
      - {id: demand, amount: 3500.00, work: "3500 x 2.50 x 12 / 30 = 3500"}
      - {id: energy, amount: 122.60, work: "3500 x 12 / 30 x 0.023 + 6500 x 12 / 30 x 0.014 + (10000 - 10000 x 12 / 30) x 0.009 = 122.6"}
      - {id: demand, amount: 3675.00, work: "3500 x 1.75 x 18 / 30 = 3675"}
      - {id: energy, amount: 10882.12, work: "3500 x 18 / 30 x 0.0261 + 6500 x 18 / 30 x 0.0159 + 140000 x 18 / 30 x 0.0102 + 200000 x 18 / 30 x 0.0093 + 400000 x 18 / 30 x 0.0084 + 550000 x 18 / 30 x 0.0072 + (1513417 - 1300000 x 18 / 30) x 0.0060 = 10882.122"}
    total: 18179.72
