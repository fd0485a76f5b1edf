format: 1
name: A reading on the day of the change places the kWh
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 263417, kw: 820, kwh_before_change: 10000}
    lines:
      - {id: demand, amount: 492.00, work: "820 x 1.50 x 12 / 30 = 492"}
      - {id: energy, amount: 246.00, work: "20000 x 12 / 30 x 0.027 + (10000 - 20000 x 12 / 30) x 0.015 = 246"}
      - {id: demand, amount: 861.00, work: "820 x 1.75 x 18 / 30 = 861"}
      - {id: energy, amount: 3438.91, work: "20000 x 18 / 30 x 0.0306 + 20000 x 18 / 30 x 0.0170 + (253417 - 40000 x 18 / 30) x 0.0125 = 3438.9125"}
    total: 5037.91
