format: 1
name: "Under the other interpretation, the version of the last day bills it all"
basis: worked
tariff: salt-river/ol-1
bills:
  - from: 1978-04-26
    to: 1978-05-25
    inputs: {kwh: 1200, rate_change: last-day}
    lines:
      - id: energy
        amount: 33.51
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 + 500 x 0.0204 + 200 x 0.0160 = 33.5125
    total: 33.51
