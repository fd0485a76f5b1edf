format: 1
name: Cycles end at midnight on the 24th; the second holds a leap day and the spring clock change
basis: worked
tariff: salmon-river/rv-park
cycles_from_reads: yes
reads:
  from: "2016-01-25T00:00-07:00"
  until: "2016-03-25T00:00-06:00"
  minutes: 15
  each: 2
  except:
    "2016-02-24T23:45-07:00": 9
    "2016-02-25T00:00-07:00": 7
bills:
  - from: 2016-01-25
    to: 2016-02-24
    steps:
      - kwh = 31 x 24 x 4 x 2 + (9 - 2) = 5959
      - kw = 9 x 4 = 36
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 108.00, work: "kw x 3.00 = 108"}
      - {id: energy, amount: 220.48, work: "kwh x 0.037 = 220.483"}
    total: 433.48
  - from: 2016-02-25
    to: 2016-03-24
    steps:
      - kwh = (29 x 24 - 1) x 4 x 2 + (7 - 2) = 5565
      - kw = 7 x 4 = 28
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 84.00, work: "kw x 3.00 = 84"}
      - {id: energy, amount: 205.91, work: "kwh x 0.037 = 205.905"}
    total: 394.91
