format: 1
name: No. 6, demand is the best 15 consecutive minutes, across a quarter-hour mark
basis: worked
tariff: salt-river/llp-1
reads: {from: "1976-06-01T00:00-04:00", until: "1976-07-01T00:00-04:00", minutes: 1, each: 1, except: {"1976-06-12T14:07-04:00": 6, "1976-06-12T14:21-04:00": 4}}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    steps:
      - peak = (6 + 13 x 1 + 4) x 4 = 92
      - kwh = (30 x 1440 - 2) x 1 + 6 + 4 = 43208
      - block = 50 x peak = 4600
    lines:
      - {id: demand, amount: 138.00, work: "peak x 1.50 = 138"}
      - {id: energy, amount: 655.51, work: "block x 0.023 + block x 0.016 + (kwh - block - block) x 0.014 = 655.512"}
    total: 793.51
