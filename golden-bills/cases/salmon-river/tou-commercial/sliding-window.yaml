format: 1
name: On 5-minute reads the demand window slides across the quarter hour
basis: worked
tariff: salmon-river/tou-commercial
reads:
  from: "2005-01-01T00:00-07:00"
  until: "2005-02-01T00:00-07:00"
  minutes: 5
  each: 10
  except:
    "2005-01-12T14:10-07:00": 45
    "2005-01-12T14:15-07:00": 50
    "2005-01-12T14:20-07:00": 47
bills:
  - from: 2005-01-01
    to: 2005-01-31
    steps:
      - heavy_hours = (31 - 5) x 16 = 416
      - light_hours = 31 x 24 - heavy_hours = 328
      - llh = light_hours x 12 x 10 = 39360
      - hlh = heavy_hours x 12 x 10 + (45 - 10) + (50 - 10) + (47 - 10) = 50032
      - kw = (45 + 50 + 47) x 60 / 15 = 568
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 357.57, work: "(llh + hlh) x 0.004 = 357.568"}
      - {id: power-llh, amount: 511.68, work: "llh x 0.013 = 511.68"}
      - {id: power-hlh, amount: 1000.64, work: "hlh x 0.020 = 1000.64"}
      - {id: bpa-llh, amount: 432.96, work: "llh x 0.011 = 432.96"}
      - {id: bpa-hlh, amount: 600.38, work: "hlh x 0.012 = 600.384"}
      - {id: demand, amount: 863.36, work: "kw x 1.52 = 863.36"}
    total: 4347.59
