format: 1
name: On standard time the peak falls an hour later by the summer clock
basis: worked
tariff: salt-river/a-5-tod-a
inputs: {tod_clock: standard}
reads:
  from: "2013-10-01T00:00-04:00"
  until: "2013-11-01T00:00-04:00"
  minutes: 60
  each: 1
  except:
    "2013-10-13T06:00-04:00": 2
    "2013-10-13T07:00-04:00": 3
    "2013-10-13T08:00-04:00": 5
    "2013-10-13T11:00-04:00": 9
    "2013-10-13T12:00-04:00": 17
    "2013-10-13T13:00-04:00": 33
    "2013-10-13T17:00-04:00": 65
    "2013-10-13T18:00-04:00": 129
    "2013-10-13T22:00-04:00": 257
    "2013-10-13T23:00-04:00": 513
# Each step is days x hours a day at 1 kWh, plus what the larger reads add.
bills:
  - from: 2013-10-01
    to: 2013-10-31
    steps:
      - peak = 31 x 10 + (5 - 1) + (9 - 1) + (17 - 1) + (129 - 1) + (257 - 1) = 722
      - offpeak = 31 x 14 + (2 - 1) + (3 - 1) + (33 - 1) + (65 - 1) + (513 - 1) = 1045
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 73.04, work: "peak x 0.10117 = 73.04474"}
      - {id: energy-offpeak, amount: 58.88, work: "offpeak x 0.05634 = 58.8753"}
    total: 143.52
    inferred: no
    notes: [second-hand]
