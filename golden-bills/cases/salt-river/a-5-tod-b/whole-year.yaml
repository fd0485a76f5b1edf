format: 1
name: Each month has its own hours, on every day of the week and across both clock changes
basis: worked
tariff: salt-river/a-5-tod-b
reads:
  from: "2013-01-01T00:00-05:00"
  until: "2014-01-01T00:00-05:00"
  minutes: 60
  each: 1
# Each step is days x hours a day at 1 kWh.
bills:
  - from: 2013-01-01
    to: 2013-01-31
    steps:
      - peak = 31 x 10 = 310
      - offpeak = 31 x 14 = 434
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 31.36, work: "peak x 0.10117 = 31.3627"}
      - {id: energy-offpeak, amount: 23.26, work: "offpeak x 0.0536 = 23.2624"}
    total: 66.22
    inferred: no
    notes: [second-hand]
  - from: 2013-02-01
    to: 2013-02-28
    steps:
      - peak = 28 x 10 = 280
      - offpeak = 28 x 14 = 392
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 28.33, work: "peak x 0.10117 = 28.3276"}
      - {id: energy-offpeak, amount: 21.01, work: "offpeak x 0.0536 = 21.0112"}
    total: 60.94
    inferred: no
    notes: [second-hand]
  - from: 2013-03-01
    to: 2013-03-31
    steps:
      - peak = 31 x 10 = 310
      - offpeak = 30 x 14 + 1 x 13 = 433
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 31.36, work: "peak x 0.10117 = 31.3627"}
      - {id: energy-offpeak, amount: 23.21, work: "offpeak x 0.0536 = 23.2088"}
    total: 66.17
    inferred: no
    notes: [second-hand]
  - from: 2013-04-01
    to: 2013-04-30
    steps:
      - peak = 30 x 10 = 300
      - offpeak = 30 x 14 = 420
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 30.35, work: "peak x 0.10117 = 30.351"}
      - {id: energy-offpeak, amount: 22.51, work: "offpeak x 0.0536 = 22.512"}
    total: 64.46
    inferred: no
    notes: [second-hand]
  - from: 2013-05-01
    to: 2013-05-31
    steps:
      - summer = 31 x 24 = 744
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-summer, amount: 59.16, work: "summer x 0.07952 = 59.16288"}
    total: 70.76
    inferred: no
    notes: [second-hand]
  - from: 2013-06-01
    to: 2013-06-30
    steps:
      - summer = 30 x 24 = 720
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-summer, amount: 57.25, work: "summer x 0.07952 = 57.2544"}
    total: 68.85
    inferred: no
    notes: [second-hand]
  - from: 2013-07-01
    to: 2013-07-31
    steps:
      - summer = 31 x 24 = 744
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-summer, amount: 59.16, work: "summer x 0.07952 = 59.16288"}
    total: 70.76
    inferred: no
    notes: [second-hand]
  - from: 2013-08-01
    to: 2013-08-31
    steps:
      - summer = 31 x 24 = 744
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-summer, amount: 59.16, work: "summer x 0.07952 = 59.16288"}
    total: 70.76
    inferred: no
    notes: [second-hand]
  - from: 2013-09-01
    to: 2013-09-30
    steps:
      - summer = 30 x 24 = 720
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-summer, amount: 57.25, work: "summer x 0.07952 = 57.2544"}
    total: 68.85
    inferred: no
    notes: [second-hand]
  - from: 2013-10-01
    to: 2013-10-31
    steps:
      - peak = 31 x 10 = 310
      - offpeak = 31 x 14 = 434
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 31.36, work: "peak x 0.10117 = 31.3627"}
      - {id: energy-offpeak, amount: 23.26, work: "offpeak x 0.0536 = 23.2624"}
    total: 66.22
    inferred: no
    notes: [second-hand]
  - from: 2013-11-01
    to: 2013-11-30
    steps:
      - peak = 30 x 10 = 300
      - offpeak = 29 x 14 + 1 x 15 = 421
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 30.35, work: "peak x 0.10117 = 30.351"}
      - {id: energy-offpeak, amount: 22.57, work: "offpeak x 0.0536 = 22.5656"}
    total: 64.52
    inferred: no
    notes: [second-hand]
  - from: 2013-12-01
    to: 2013-12-31
    steps:
      - peak = 31 x 10 = 310
      - offpeak = 31 x 14 = 434
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 31.36, work: "peak x 0.10117 = 31.3627"}
      - {id: energy-offpeak, amount: 23.26, work: "offpeak x 0.0536 = 23.2624"}
    total: 66.22
    inferred: no
    notes: [second-hand]
