format: 1
name: Each period banks its own exports, and they outlast the year
basis: worked
tariff: salt-river/a-5-tod-b
allow_inferred: yes
bills:
  - from: 2013-12-01
    to: 2013-12-31
    inputs: {kwh_peak: 300, kwh_offpeak: 500, kwh_exported_peak: 420, kwh_exported_offpeak: 100}
    steps:
      - bank = 420 - 300 = 120
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-offpeak, amount: 21.44, work: "(500 - 100) x 0.0536 = 21.44"}
    total: 33.04
    inferred: yes
    notes: [second-hand]
  - from: 2014-01-01
    to: 2014-01-31
    inputs: {kwh_peak: 350, kwh_offpeak: 600}
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 23.27, work: "(350 - 120) x 0.10117 = 23.2691"}
      - {id: energy-offpeak, amount: 32.16, work: "600 x 0.0536 = 32.16"}
    total: 67.03
    inferred: yes
    notes: [second-hand]
