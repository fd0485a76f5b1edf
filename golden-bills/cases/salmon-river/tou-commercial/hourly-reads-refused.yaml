format: 1
name: Hourly reads give only a lower bound on 15-minute demand
basis: worked
tariff: salmon-river/tou-commercial
reads:
  from: "2005-01-01T00:00-07:00"
  until: "2005-02-01T00:00-07:00"
  minutes: 60
  each: 40
bills:
  - from: 2005-01-01
    to: 2005-01-31
    refused: inferred
