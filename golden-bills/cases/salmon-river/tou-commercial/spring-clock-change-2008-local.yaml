format: 1
name: March 2008 loses an hour on Sunday the 9th; load hours follow the local clock
basis: worked
tariff: salmon-river/tou-commercial
inputs: {llh_clock: local}
cycles_from_reads: yes
reads:
  from: "2008-03-01T00:00-07:00"
  until: "2008-04-01T00:00-06:00"
  minutes: 15
  each: 10
  except:
    "2008-03-08T07:00-07:00": 15
    "2008-03-10T06:45-06:00": 11
    "2008-03-10T07:00-06:00": 12
    "2008-03-10T07:45-06:00": 14
    "2008-03-10T08:00-06:00": 18
    "2008-03-10T22:45-06:00": 26
    "2008-03-10T23:00-06:00": 42
    "2008-03-10T23:45-06:00": 74
# Every day but Sunday has 16 heavy hours, 07:00 to 23:00 on the local clock. The rest are light.
bills:
  - from: 2008-03-01
    to: 2008-03-31
    steps:
      - heavy_hours = (31 - 5) x 16 = 416
      - light_hours = 31 x 24 - 1 - heavy_hours = 327
      - llh = light_hours x 4 x 10 + (11 - 10) + (42 - 10) + (74 - 10) = 13177
      - hlh = heavy_hours x 4 x 10 + (15 - 10) + (12 - 10) + (14 - 10) + (18 - 10) + (26 - 10) = 16675
      - kw = 74 x 4 = 296
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 119.41, work: "(llh + hlh) x 0.004 = 119.408"}
      - {id: power-llh, amount: 171.30, work: "llh x 0.013 = 171.301"}
      - {id: power-hlh, amount: 333.50, work: "hlh x 0.020 = 333.5"}
      - {id: bpa-llh, amount: 144.95, work: "llh x 0.011 = 144.947"}
      - {id: bpa-hlh, amount: 200.10, work: "hlh x 0.012 = 200.1"}
      - {id: demand, amount: 449.92, work: "kw x 1.52 = 449.92"}
    total: 2000.18
