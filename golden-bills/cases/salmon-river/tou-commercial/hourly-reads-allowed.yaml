format: 1
name: With inferred figures allowed, hourly reads bill their highest hour
basis: worked
tariff: salmon-river/tou-commercial
allow_inferred: yes
reads:
  from: "2005-01-01T00:00-07:00"
  until: "2005-02-01T00:00-07:00"
  minutes: 60
  each: 40
  except:
    "2005-01-12T14:00-07:00": 95
bills:
  - from: 2005-01-01
    to: 2005-01-31
    steps:
      - heavy_hours = (31 - 5) x 16 = 416
      - light_hours = 31 x 24 - heavy_hours = 328
      - llh = light_hours x 1 x 40 = 13120
      - hlh = heavy_hours x 1 x 40 + (95 - 40) = 16695
      - kw = 95 x 1 = 95
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 119.26, work: "(llh + hlh) x 0.004 = 119.26"}
      - {id: power-llh, amount: 170.56, work: "llh x 0.013 = 170.56"}
      - {id: power-hlh, amount: 333.90, work: "hlh x 0.020 = 333.9"}
      - {id: bpa-llh, amount: 144.32, work: "llh x 0.011 = 144.32"}
      - {id: bpa-hlh, amount: 200.34, work: "hlh x 0.012 = 200.34"}
      - {id: demand, amount: 144.40, work: "kw x 1.52 = 144.4"}
    total: 1693.78
    inferred: yes
