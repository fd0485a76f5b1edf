format: 1
name: February 2008 has 29 days and no clock change; load hours follow the local clock
basis: worked
tariff: salmon-river/tou-commercial
inputs: {llh_clock: local}
cycles_from_reads: yes
reads:
  from: "2008-02-01T00:00-07:00"
  until: "2008-03-01T00:00-07:00"
  minutes: 15
  each: 10
  except:
    "2008-02-23T12:00-07:00": 13
    "2008-02-24T12:00-07:00": 17
    "2008-02-25T12:00-07:00": 23
    "2008-02-29T06:45-07:00": 11
    "2008-02-29T07:00-07:00": 12
    "2008-02-29T07:45-07:00": 14
    "2008-02-29T08:00-07:00": 18
    "2008-02-29T22:45-07:00": 26
    "2008-02-29T23:00-07:00": 42
    "2008-02-29T23:45-07:00": 74
# Every day but Sunday has 16 heavy hours, 07:00 to 23:00 on the local clock. The rest are light.
bills:
  - from: 2008-02-01
    to: 2008-02-29
    steps:
      - heavy_hours = (29 - 4) x 16 = 400
      - light_hours = 29 x 24 - heavy_hours = 296
      - llh = light_hours x 4 x 10 + (17 - 10) + (11 - 10) + (42 - 10) + (74 - 10) = 11944
      - hlh = heavy_hours x 4 x 10 + (13 - 10) + (23 - 10) + (12 - 10) + (14 - 10) + (18 - 10) + (26 - 10) = 16046
      - kw = 74 x 4 = 296
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 111.96, work: "(llh + hlh) x 0.004 = 111.96"}
      - {id: power-llh, amount: 155.27, work: "llh x 0.013 = 155.272"}
      - {id: power-hlh, amount: 320.92, work: "hlh x 0.020 = 320.92"}
      - {id: bpa-llh, amount: 131.38, work: "llh x 0.011 = 131.384"}
      - {id: bpa-hlh, amount: 192.55, work: "hlh x 0.012 = 192.552"}
      - {id: demand, amount: 449.92, work: "kw x 1.52 = 449.92"}
    total: 1943.00
