format: 1
name: No. 6, demand is the best 15 consecutive minutes, across a quarter-hour mark
basis: worked
tariff: salt-river/lpr
reads: {from: "1976-06-01T00:00-04:00", until: "1976-07-01T00:00-04:00", minutes: 1, each: 50, except: {"1976-06-12T14:07-04:00": 300, "1976-06-12T14:21-04:00": 200}}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    steps:
      - peak = (300 + 13 x 50 + 200) x 4 = 4600
      - kwh = (30 x 1440 - 2) x 50 + 300 + 200 = 2160400
    lines:
      - {id: demand, amount: 11500.00, work: "peak x 2.50 = 11500"}
      - {id: energy, amount: 14056.62, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (kwh - 1300000) x 0.0053 = 14056.62"}
    total: 25556.62
