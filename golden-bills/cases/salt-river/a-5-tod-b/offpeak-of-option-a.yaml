format: 1
name: Option A's off-peak price can be chosen, and is inferred
basis: worked
tariff: salt-river/a-5-tod-b
allow_inferred: yes
inputs: {offpeak_price: option-a}
bills:
  - from: 2013-01-01
    to: 2013-01-31
    inputs: {kwh_peak: 456, kwh_offpeak: 789}
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 46.13, work: "456 x 0.10117 = 46.13352"}
      - {id: energy-offpeak, amount: 44.45, work: "789 x 0.05634 = 44.45226"}
    total: 102.18
    inferred: yes
    no_notes: [suspect-price]
    notes: [second-hand]
