format: 1
name: No. 7, demand is the best 15 consecutive minutes, across a quarter-hour mark
basis: worked
tariff: salt-river/llp-2
reads: {from: "1979-06-01T00:00-04:00", until: "1979-07-01T00:00-04:00", minutes: 1, each: 8, except: {"1979-06-12T14:07-04:00": 48, "1979-06-12T14:21-04:00": 32}}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    steps:
      - peak = (48 + 13 x 8 + 32) x 4 = 736
      - kwh = (30 x 1440 - 2) x 8 + 48 + 32 = 345664
    lines:
      - {id: demand, amount: 1288.00, work: "peak x 1.75 = 1288"}
      - {id: energy, amount: 4772.80, work: "20000 x 0.0306 + 20000 x 0.0170 + (kwh - 40000) x 0.0125 = 4772.8"}
    total: 6060.80
