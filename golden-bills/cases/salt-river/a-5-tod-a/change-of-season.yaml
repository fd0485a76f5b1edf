format: 1
name: A period across 1 May takes the hours of each day
basis: worked
tariff: salt-river/a-5-tod-a
reads:
  from: "2013-04-16T00:00-04:00"
  until: "2013-05-16T00:00-04:00"
  minutes: 60
  each: 1
  except:
    "2013-04-30T08:00-04:00": 11
    "2013-05-01T08:00-04:00": 21
    "2013-05-01T14:00-04:00": 41
# Each step is days x hours a day at 1 kWh, plus what the larger reads add.
bills:
  - from: 2013-04-16
    to: 2013-05-15
    steps:
      - peak = 15 x 10 + 15 x 12 + (11 - 1) + (41 - 1) = 380
      - offpeak = 15 x 14 + 15 x 12 + (21 - 1) = 410
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 38.44, work: "peak x 0.10117 = 38.4446"}
      - {id: energy-offpeak, amount: 23.10, work: "offpeak x 0.05634 = 23.0994"}
    total: 73.14
    inferred: no
    notes: [second-hand]
