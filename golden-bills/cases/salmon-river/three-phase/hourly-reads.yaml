format: 1
name: With no demand window, the highest hourly read is the demand
basis: worked
tariff: salmon-river/three-phase
inputs: {class_peak_kw: 70}
reads:
  from: "2014-06-01T00:00-06:00"
  until: "2014-07-01T00:00-06:00"
  minutes: 60
  each: 20
  except:
    "2014-06-17T15:00-06:00": 64.5
bills:
  - from: 2014-06-01
    to: 2014-06-30
    steps:
      - kwh = 30 x 24 x 20 + (64.5 - 20) = 14444.5
      - kw = 64.5 = 64.5
    lines:
      - {id: access, amount: 385.00, work: "385.00 = 385"}
      - {id: demand, amount: 129.00, work: "kw x 2.00 = 129"}
      - {id: energy, amount: 520.00, work: "kwh x 0.036 = 520.002"}
    total: 1034.00
    notes: [second-hand, demand-window]
    inferred: no
