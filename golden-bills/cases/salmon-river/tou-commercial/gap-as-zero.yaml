format: 1
name: A gap counted as zero takes one light and two heavy intervals off the bill
basis: worked
tariff: salmon-river/tou-commercial
gaps: zero
reads:
  from: "2005-01-01T00:00-07:00"
  until: "2005-02-01T00:00-07:00"
  minutes: 15
  each: 10
  except:
    "2005-01-12T06:45-07:00": missing
    "2005-01-12T07:00-07:00": missing
    "2005-01-12T07:15-07:00": missing
bills:
  - from: 2005-01-01
    to: 2005-01-31
    steps:
      - heavy_hours = (31 - 5) x 16 = 416
      - light_hours = 31 x 24 - heavy_hours = 328
      - llh = light_hours x 4 x 10 + (0 - 10) = 13110
      - hlh = heavy_hours x 4 x 10 + (0 - 10) + (0 - 10) = 16620
      - kw = 10 x 4 = 40
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 118.92, work: "(llh + hlh) x 0.004 = 118.92"}
      - {id: power-llh, amount: 170.43, work: "llh x 0.013 = 170.43"}
      - {id: power-hlh, amount: 332.40, work: "hlh x 0.020 = 332.4"}
      - {id: bpa-llh, amount: 144.21, work: "llh x 0.011 = 144.21"}
      - {id: bpa-hlh, amount: 199.44, work: "hlh x 0.012 = 199.44"}
      - {id: demand, amount: 60.80, work: "kw x 1.52 = 60.8"}
    total: 1607.20
    notes: [estimated]
