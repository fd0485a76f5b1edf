format: 1
name: Noon on Christmas Day is a heavy load hour
basis: worked
tariff: salmon-river/tou-commercial
reads:
  from: "2004-12-01T00:00-07:00"
  until: "2005-01-01T00:00-07:00"
  minutes: 15
  each: 10
  except:
    "2004-12-25T12:00-07:00": 40
bills:
  - from: 2004-12-01
    to: 2004-12-31
    steps:
      - heavy_hours = (31 - 4) x 16 = 432
      - light_hours = 31 x 24 - heavy_hours = 312
      - llh = light_hours x 4 x 10 = 12480
      - hlh = heavy_hours x 4 x 10 + (40 - 10) = 17310
      - kw = 40 x 4 = 160
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 119.16, work: "(llh + hlh) x 0.004 = 119.16"}
      - {id: power-llh, amount: 162.24, work: "llh x 0.013 = 162.24"}
      - {id: power-hlh, amount: 346.20, work: "hlh x 0.020 = 346.2"}
      - {id: bpa-llh, amount: 137.28, work: "llh x 0.011 = 137.28"}
      - {id: bpa-hlh, amount: 207.72, work: "hlh x 0.012 = 207.72"}
      - {id: demand, amount: 243.20, work: "kw x 1.52 = 243.2"}
    total: 1796.80
