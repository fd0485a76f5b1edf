format: 1
name: On 5-minute reads the demand window slides across the quarter hour
basis: worked
tariff: salmon-river/irrigation
cycles_from_reads: yes
inputs: {rate_class: 630}
reads:
  from: "2016-05-25T00:00-06:00"
  until: "2016-06-25T00:00-06:00"
  minutes: 5
  each: 10
  except:
    "2016-06-10T14:10-06:00": 90
    "2016-06-10T14:15-06:00": 100
    "2016-06-10T14:20-06:00": 95
bills:
  - from: 2016-05-25
    to: 2016-06-24
    steps:
      - kwh = 744 x 12 x 10 + (90 - 10) + (100 - 10) + (95 - 10) = 89535
      - kw = (90 + 100 + 95) x 60 / 15 = 1140
    lines:
      - {id: access, amount: 746.00, work: "746.00 = 746"}
      - {id: demand, amount: 2280.00, work: "kw x 2.00 = 2280"}
      - {id: energy, amount: 3312.80, work: "kwh x 0.037 = 3312.795"}
    total: 6338.80
