format: 1
name: October 2004 repeats an hour on Sunday the 31st; load hours follow standard time
basis: worked
tariff: salmon-river/tou-commercial
cycles_from_reads: yes
reads:
  from: "2004-10-01T00:00-06:00"
  until: "2004-11-01T00:00-07:00"
  minutes: 15
  each: 10
  except:
    "2004-10-30T06:45-06:00": 11
    "2004-10-30T07:00-06:00": 12
    "2004-10-30T07:45-06:00": 14
    "2004-10-30T08:00-06:00": 18
    "2004-10-30T22:45-06:00": 26
    "2004-10-30T23:00-06:00": 42
    "2004-10-30T23:45-06:00": 74
    "2004-10-31T01:30-06:00": 50
    "2004-10-31T01:30-07:00": 60
# Every day but Sunday has 16 heavy hours, 07:00 to 23:00 at UTC-7. The rest are light.
bills:
  - from: 2004-10-01
    to: 2004-10-31
    steps:
      - heavy_hours = (31 - 5) x 16 = 416
      - light_hours = 31 x 24 + 1 - heavy_hours = 329
      - llh = light_hours x 4 x 10 + (11 - 10) + (12 - 10) + (14 - 10) + (50 - 10) + (60 - 10) = 13257
      - hlh = heavy_hours x 4 x 10 + (18 - 10) + (26 - 10) + (42 - 10) + (74 - 10) = 16760
      - kw = 74 x 4 = 296
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 120.07, work: "(llh + hlh) x 0.004 = 120.068"}
      - {id: power-llh, amount: 172.34, work: "llh x 0.013 = 172.341"}
      - {id: power-hlh, amount: 335.20, work: "hlh x 0.020 = 335.2"}
      - {id: bpa-llh, amount: 145.83, work: "llh x 0.011 = 145.827"}
      - {id: bpa-hlh, amount: 201.12, work: "hlh x 0.012 = 201.12"}
      - {id: demand, amount: 449.92, work: "kw x 1.52 = 449.92"}
    total: 2005.48
