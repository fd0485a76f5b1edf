format: 1
name: No. 7, demand is the best 15 consecutive minutes, across a quarter-hour mark
basis: worked
tariff: salt-river/llp-1
reads: {from: "1979-06-01T00:00-04:00", until: "1979-07-01T00:00-04:00", minutes: 1, each: 1, except: {"1979-06-12T14:07-04:00": 6, "1979-06-12T14:21-04:00": 4}}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    steps:
      - peak = (6 + 13 x 1 + 4) x 4 = 92
      - kwh = (30 x 1440 - 2) x 1 + 6 + 4 = 43208
      - block = 50 x peak = 4600
    lines:
      - {id: demand, amount: 161.00, work: "peak x 1.75 = 161"}
      - {id: energy, amount: 747.91, work: "block x 0.0261 + block x 0.0182 + (kwh - block - block) x 0.0160 = 747.908"}
    total: 908.91
