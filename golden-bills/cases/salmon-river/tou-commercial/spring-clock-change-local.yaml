format: 1
name: April 2004 loses an hour on Sunday the 4th; load hours follow the local clock
basis: worked
tariff: salmon-river/tou-commercial
inputs: {llh_clock: local}
cycles_from_reads: yes
reads:
  from: "2004-04-01T00:00-07:00"
  until: "2004-05-01T00:00-06:00"
  minutes: 15
  each: 10
  except:
    "2004-04-02T07:00-07:00": 15
    "2004-04-04T01:45-07:00": 21
    "2004-04-04T03:00-06:00": 33
    "2004-04-05T06:45-06:00": 11
    "2004-04-05T07:00-06:00": 12
    "2004-04-05T07:45-06:00": 14
    "2004-04-05T08:00-06:00": 18
    "2004-04-05T22:45-06:00": 26
    "2004-04-05T23:00-06:00": 42
    "2004-04-05T23:45-06:00": 74
# Every day but Sunday has 16 heavy hours, 07:00 to 23:00 on the local clock. The rest are light.
bills:
  - from: 2004-04-01
    to: 2004-04-30
    steps:
      - heavy_hours = (30 - 4) x 16 = 416
      - light_hours = 30 x 24 - 1 - heavy_hours = 303
      - llh = light_hours x 4 x 10 + (21 - 10) + (33 - 10) + (11 - 10) + (42 - 10) + (74 - 10) = 12251
      - hlh = heavy_hours x 4 x 10 + (15 - 10) + (12 - 10) + (14 - 10) + (18 - 10) + (26 - 10) = 16675
      - kw = 74 x 4 = 296
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 115.70, work: "(llh + hlh) x 0.004 = 115.704"}
      - {id: power-llh, amount: 159.26, work: "llh x 0.013 = 159.263"}
      - {id: power-hlh, amount: 333.50, work: "hlh x 0.020 = 333.5"}
      - {id: bpa-llh, amount: 134.76, work: "llh x 0.011 = 134.761"}
      - {id: bpa-hlh, amount: 200.10, work: "hlh x 0.012 = 200.1"}
      - {id: demand, amount: 449.92, work: "kw x 1.52 = 449.92"}
    total: 1974.24
