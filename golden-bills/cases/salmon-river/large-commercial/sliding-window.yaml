format: 1
name: On 5-minute reads the demand window slides across the quarter hour
basis: worked
tariff: salmon-river/large-commercial
cycles_from_reads: yes
reads:
  from: "2008-02-01T00:00-07:00"
  until: "2008-03-01T00:00-07:00"
  minutes: 5
  each: 10
  except:
    "2008-02-29T14:10-07:00": 90
    "2008-02-29T14:15-07:00": 100
    "2008-02-29T14:20-07:00": 95
bills:
  - from: 2008-02-01
    to: 2008-02-29
    steps:
      - kwh = 696 x 12 x 10 + (90 - 10) + (100 - 10) + (95 - 10) = 83775
      - kw = (90 + 100 + 95) x 60 / 15 = 1140
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 335.10, work: "kwh x 0.004 = 335.1"}
      - {id: power, amount: 1759.28, work: "kwh x 0.021 = 1759.275"}
      - {id: bpa, amount: 1013.68, work: "kwh x 0.0121 = 1013.6775"}
      - {id: demand, amount: 3146.40, work: "kw x 2.76 = 3146.4"}
    total: 16849.88
