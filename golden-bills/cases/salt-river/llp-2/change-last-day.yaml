format: 1
name: Under the last-day interpretation No. 7 bills the whole period
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 263417, kw: 820, rate_change: last-day}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5179.71
