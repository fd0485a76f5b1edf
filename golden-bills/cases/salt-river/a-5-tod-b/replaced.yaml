format: 1
name: Bills after the record ends still compute, with the evidence that it was replaced
basis: worked
tariff: salt-river/a-5-tod-b
bills:
  - from: 2017-02-20
    to: 2017-03-19
    inputs: {kwh_peak: 456, kwh_offpeak: 789}
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 46.13, work: "456 x 0.10117 = 46.13352"}
      - {id: energy-offpeak, amount: 42.29, work: "789 x 0.0536 = 42.2904"}
    total: 100.02
    no_notes: [replaced, beyond-archive]
    notes: [second-hand]
  - from: 2017-03-20
    to: 2017-04-19
    inputs: {kwh_peak: 456, kwh_offpeak: 789}
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 46.13, work: "456 x 0.10117 = 46.13352"}
      - {id: energy-offpeak, amount: 42.29, work: "789 x 0.0536 = 42.2904"}
    total: 100.02
    notes: [second-hand, replaced]
