format: 1
name: A burst across the meter read is split between two demand windows
basis: worked
tariff: salmon-river/rv-park
cycles_from_reads: yes
reads:
  from: "2015-12-25T00:00-07:00"
  until: "2016-02-25T00:00-07:00"
  minutes: 5
  each: 1
  except:
    "2016-01-24T23:50-07:00": 8
    "2016-01-24T23:55-07:00": 8
    "2016-01-25T00:00-07:00": 8
bills:
  - from: 2015-12-25
    to: 2016-01-24
    steps:
      - kwh = 31 x 24 x 12 x 1 + 2 x (8 - 1) = 8942
      - kw = (1 + 8 + 8) x 4 = 68
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 204.00, work: "kw x 3.00 = 204"}
      - {id: energy, amount: 330.85, work: "kwh x 0.037 = 330.854"}
    total: 639.85
  - from: 2016-01-25
    to: 2016-02-24
    steps:
      - kwh = 31 x 24 x 12 x 1 + (8 - 1) = 8935
      - kw = (8 + 1 + 1) x 4 = 40
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 120.00, work: "kw x 3.00 = 120"}
      - {id: energy, amount: 330.60, work: "kwh x 0.037 = 330.595"}
    total: 555.60
