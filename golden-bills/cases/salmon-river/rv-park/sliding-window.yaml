format: 1
name: On 5-minute reads the demand window slides across the quarter hour
basis: worked
tariff: salmon-river/rv-park
cycles_from_reads: yes
reads:
  from: "2016-01-25T00:00-07:00"
  until: "2016-02-25T00:00-07:00"
  minutes: 5
  each: 10
  except:
    "2016-02-10T14:10-07:00": 90
    "2016-02-10T14:15-07:00": 100
    "2016-02-10T14:20-07:00": 95
bills:
  - from: 2016-01-25
    to: 2016-02-24
    steps:
      - kwh = 744 x 12 x 10 + (90 - 10) + (100 - 10) + (95 - 10) = 89535
      - kw = (90 + 100 + 95) x 60 / 15 = 1140
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 3420.00, work: "kw x 3.00 = 3420"}
      - {id: energy, amount: 3312.80, work: "kwh x 0.037 = 3312.795"}
    total: 6837.80
