format: 1
name: From May to September the peak is 10:00 to 22:00
basis: worked
tariff: salt-river/a-5-tod-a
reads:
  from: "2013-07-01T00:00-04:00"
  until: "2013-08-01T00:00-04:00"
  minutes: 60
  each: 1
  except:
    "2013-07-04T09:00-04:00": 2
    "2013-07-04T10:00-04:00": 3
    "2013-07-04T21:00-04:00": 5
    "2013-07-04T22:00-04:00": 9
# Each step is days x hours a day at 1 kWh, plus what the larger reads add.
bills:
  - from: 2013-07-01
    to: 2013-07-31
    steps:
      - peak = 31 x 12 + (3 - 1) + (5 - 1) = 378
      - offpeak = 31 x 12 + (2 - 1) + (9 - 1) = 381
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 38.24, work: "peak x 0.10117 = 38.24226"}
      - {id: energy-offpeak, amount: 21.47, work: "offpeak x 0.05634 = 21.46554"}
    total: 71.31
    inferred: no
    notes: [second-hand]
