format: 1
name: November 2007 has 721 hours, and the demand window spans the clock change
basis: worked
tariff: salmon-river/large-commercial
cycles_from_reads: yes
reads:
  from: "2007-11-01T00:00-06:00"
  until: "2007-12-01T00:00-07:00"
  minutes: 5
  each: 50
  except:
    "2007-11-04T01:55-06:00": 90
    "2007-11-04T01:00-07:00": 90
    "2007-11-04T01:05-07:00": 90
bills:
  - from: 2007-11-01
    to: 2007-11-30
    steps:
      - kwh = (30 x 24 + 1) x 12 x 50 + 3 x (90 - 50) = 432720
      - kw = 3 x 90 x 60 / 15 = 1080
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1730.88, work: "kwh x 0.004 = 1730.88"}
      - {id: power, amount: 9087.12, work: "kwh x 0.021 = 9087.12"}
      - {id: bpa, amount: 5235.91, work: "kwh x 0.0121 = 5235.912"}
      - {id: demand, amount: 2980.80, work: "kw x 2.76 = 2980.8"}
    total: 29630.13
