format: 1
name: "Under the other interpretation, the version of the last day bills it all"
basis: worked
tariff: salt-river/ol
bills:
  - from: 1978-04-26
    to: 1978-05-25
    inputs: {lamps: 175 425, rate_change: last-day}
    lines:
      - id: lamps
        amount: 13.70
        work: 4.05 + 9.65 = 13.7
    total: 13.70
