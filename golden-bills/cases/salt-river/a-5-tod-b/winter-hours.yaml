format: 1
name: From October to April the peak is 07:00 to 12:00 and 17:00 to 22:00, even on a Sunday
basis: worked
tariff: salt-river/a-5-tod-b
reads:
  from: "2013-10-01T00:00-04:00"
  until: "2013-11-01T00:00-04:00"
  minutes: 60
  each: 1
  except:
    "2013-10-13T06:00-04:00": 2
    "2013-10-13T07:00-04:00": 3
    "2013-10-13T11:00-04:00": 5
    "2013-10-13T12:00-04:00": 9
    "2013-10-13T16:00-04:00": 17
    "2013-10-13T17:00-04:00": 33
    "2013-10-13T21:00-04:00": 65
    "2013-10-13T22:00-04:00": 129
# Each step is days x hours a day at 1 kWh, plus what the larger reads add.
bills:
  - from: 2013-10-01
    to: 2013-10-31
    steps:
      - peak = 31 x 10 + (3 - 1) + (5 - 1) + (33 - 1) + (65 - 1) = 412
      - offpeak = 31 x 14 + (2 - 1) + (9 - 1) + (17 - 1) + (129 - 1) = 587
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 41.68, work: "peak x 0.10117 = 41.68204"}
      - {id: energy-offpeak, amount: 31.46, work: "offpeak x 0.0536 = 31.4632"}
    total: 84.74
    inferred: no
    notes: [second-hand]
