format: 1
name: Each month has its own hours, on every day of the week and across both clock changes
basis: worked
tariff: salt-river/a-5-tod-a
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
      - {id: energy-offpeak, amount: 24.45, work: "offpeak x 0.05634 = 24.45156"}
    total: 67.41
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
      - {id: energy-offpeak, amount: 22.09, work: "offpeak x 0.05634 = 22.08528"}
    total: 62.02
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
      - {id: energy-offpeak, amount: 24.40, work: "offpeak x 0.05634 = 24.39522"}
    total: 67.36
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
      - {id: energy-offpeak, amount: 23.66, work: "offpeak x 0.05634 = 23.6628"}
    total: 65.61
    inferred: no
    notes: [second-hand]
  - from: 2013-05-01
    to: 2013-05-31
    steps:
      - peak = 31 x 12 = 372
      - offpeak = 31 x 12 = 372
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 37.64, work: "peak x 0.10117 = 37.63524"}
      - {id: energy-offpeak, amount: 20.96, work: "offpeak x 0.05634 = 20.95848"}
    total: 70.20
    inferred: no
    notes: [second-hand]
  - from: 2013-06-01
    to: 2013-06-30
    steps:
      - peak = 30 x 12 = 360
      - offpeak = 30 x 12 = 360
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 36.42, work: "peak x 0.10117 = 36.4212"}
      - {id: energy-offpeak, amount: 20.28, work: "offpeak x 0.05634 = 20.2824"}
    total: 68.30
    inferred: no
    notes: [second-hand]
  - from: 2013-07-01
    to: 2013-07-31
    steps:
      - peak = 31 x 12 = 372
      - offpeak = 31 x 12 = 372
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 37.64, work: "peak x 0.10117 = 37.63524"}
      - {id: energy-offpeak, amount: 20.96, work: "offpeak x 0.05634 = 20.95848"}
    total: 70.20
    inferred: no
    notes: [second-hand]
  - from: 2013-08-01
    to: 2013-08-31
    steps:
      - peak = 31 x 12 = 372
      - offpeak = 31 x 12 = 372
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 37.64, work: "peak x 0.10117 = 37.63524"}
      - {id: energy-offpeak, amount: 20.96, work: "offpeak x 0.05634 = 20.95848"}
    total: 70.20
    inferred: no
    notes: [second-hand]
  - from: 2013-09-01
    to: 2013-09-30
    steps:
      - peak = 30 x 12 = 360
      - offpeak = 30 x 12 = 360
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 36.42, work: "peak x 0.10117 = 36.4212"}
      - {id: energy-offpeak, amount: 20.28, work: "offpeak x 0.05634 = 20.2824"}
    total: 68.30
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
      - {id: energy-offpeak, amount: 24.45, work: "offpeak x 0.05634 = 24.45156"}
    total: 67.41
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
      - {id: energy-offpeak, amount: 23.72, work: "offpeak x 0.05634 = 23.71914"}
    total: 65.67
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
      - {id: energy-offpeak, amount: 24.45, work: "offpeak x 0.05634 = 24.45156"}
    total: 67.41
    inferred: no
    notes: [second-hand]
