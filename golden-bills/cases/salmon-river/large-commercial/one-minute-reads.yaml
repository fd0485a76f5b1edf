format: 1
name: On 1-minute reads the window is exactly 15 minutes long
basis: worked
tariff: salmon-river/large-commercial
reads:
  from: "2008-02-01T00:00-07:00"
  until: "2008-03-01T00:00-07:00"
  minutes: 1
  each: 1
  except:
    "2008-02-29T14:07-07:00": 3
    "2008-02-29T14:08-07:00": 3
    "2008-02-29T14:09-07:00": 3
    "2008-02-29T14:10-07:00": 3
    "2008-02-29T14:11-07:00": 3
    "2008-02-29T14:12-07:00": 3
    "2008-02-29T14:13-07:00": 3
    "2008-02-29T14:14-07:00": 5
    "2008-02-29T14:15-07:00": 3
    "2008-02-29T14:16-07:00": 3
    "2008-02-29T14:17-07:00": 3
    "2008-02-29T14:18-07:00": 3
    "2008-02-29T14:19-07:00": 3
    "2008-02-29T14:20-07:00": 3
    "2008-02-29T14:21-07:00": 3
bills:
  - from: 2008-02-01
    to: 2008-02-29
    steps:
      - kwh = 696 x 60 x 1 + 14 x (3 - 1) + (5 - 1) = 41792
      - kw = (14 x 3 + 5) x 60 / 15 = 188
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 167.17, work: "kwh x 0.004 = 167.168"}
      - {id: power, amount: 877.63, work: "kwh x 0.021 = 877.632"}
      - {id: bpa, amount: 505.68, work: "kwh x 0.0121 = 505.6832"}
      - {id: demand, amount: 518.88, work: "kw x 2.76 = 518.88"}
    total: 12664.78
