format: 1
name: An interpolated gap takes the level of the reads on either side
basis: worked
tariff: salmon-river/tou-commercial
gaps: interpolate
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
      - llh = light_hours x 4 x 10 = 13120
      - hlh = heavy_hours x 4 x 10 = 16640
      - kw = 10 x 4 = 40
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 119.04, work: "(llh + hlh) x 0.004 = 119.04"}
      - {id: power-llh, amount: 170.56, work: "llh x 0.013 = 170.56"}
      - {id: power-hlh, amount: 332.80, work: "hlh x 0.020 = 332.8"}
      - {id: bpa-llh, amount: 144.32, work: "llh x 0.011 = 144.32"}
      - {id: bpa-hlh, amount: 199.68, work: "hlh x 0.012 = 199.68"}
      - {id: demand, amount: 60.80, work: "kw x 1.52 = 60.8"}
    total: 1608.20
    notes: [estimated]
