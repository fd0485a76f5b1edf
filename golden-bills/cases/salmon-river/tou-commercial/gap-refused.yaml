format: 1
name: Missing reads are refused unless a way to fill them is chosen
basis: worked
tariff: salmon-river/tou-commercial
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
    refused: reads
