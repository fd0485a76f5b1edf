format: 1
name: "Under the other interpretation, the version of the last day bills it all"
basis: worked
tariff: salt-river/a-5
bills:
  - from: 1978-04-26
    to: 1978-05-25
    inputs: {kwh: 1200, rate_change: last-day}
    lines:
      - id: energy
        amount: 28.11
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 + 300 x 0.0215 + 500 x 0.0193 + 200 x 0.0159 = 28.105
    total: 28.11
