format: 1
name: No. 7, demand is the best 15 consecutive minutes, across a quarter-hour mark
basis: worked
tariff: salt-river/lpr
reads: {from: "1979-06-01T00:00-04:00", until: "1979-07-01T00:00-04:00", minutes: 1, each: 50, except: {"1979-06-12T14:07-04:00": 300, "1979-06-12T14:21-04:00": 200}}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    steps:
      - peak = (300 + 13 x 50 + 200) x 4 = 4600
      - kwh = (30 x 1440 - 2) x 50 + 300 + 200 = 2160400
    lines:
      - {id: demand, amount: 8050.00, work: "peak x 1.75 = 8050"}
      - {id: energy, amount: 15965.10, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (kwh - 1300000) x 0.0060 = 15965.1"}
    total: 24015.10
