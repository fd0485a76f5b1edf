format: 1
name: The off-peak price is billed as recorded, with a note that it may be a slip
basis: worked
tariff: salt-river/a-5-tod-b
bills:
  - from: 2013-01-01
    to: 2013-01-31
    inputs: {kwh_peak: 456, kwh_offpeak: 789}
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 46.13, work: "456 x 0.10117 = 46.13352"}
      - {id: energy-offpeak, amount: 42.29, work: "789 x 0.0536 = 42.2904"}
    total: 100.02
    inferred: no
    notes: [second-hand, suspect-price]
