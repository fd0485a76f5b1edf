format: 1
name: No. 6, demand is the best 15 consecutive minutes, across a quarter-hour mark
basis: worked
tariff: salt-river/llp-2
reads: {from: "1976-06-01T00:00-04:00", until: "1976-07-01T00:00-04:00", minutes: 1, each: 8, except: {"1976-06-12T14:07-04:00": 48, "1976-06-12T14:21-04:00": 32}}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    steps:
      - peak = (48 + 13 x 8 + 32) x 4 = 736
      - kwh = (30 x 1440 - 2) x 8 + 48 + 32 = 345664
    lines:
      - {id: demand, amount: 1104.00, work: "peak x 1.50 = 1104"}
      - {id: energy, amount: 4202.30, work: "20000 x 0.027 + 20000 x 0.015 + (kwh - 40000) x 0.011 = 4202.304"}
    total: 5306.30
