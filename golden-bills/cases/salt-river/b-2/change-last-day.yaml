format: 1
name: "Under the other interpretation, the version of the last day bills it all"
basis: worked
tariff: salt-river/b-2
bills:
  - from: 1978-04-26
    to: 1978-05-25
    inputs: {kwh: 1200, rate_change: last-day}
    lines:
      - id: energy
        amount: 44.45
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 900 x 0.0352 + 200 x 0.0240 = 44.4525
    total: 44.45
