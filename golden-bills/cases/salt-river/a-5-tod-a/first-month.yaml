format: 1
name: The first month is billed from the kWh of each period
basis: worked
tariff: salt-river/a-5-tod-a
bills:
  - from: 2011-06-01
    to: 2011-06-30
    inputs: {kwh_peak: 456, kwh_offpeak: 789}
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
      - {id: energy-peak, amount: 46.13, work: "456 x 0.10117 = 46.13352"}
      - {id: energy-offpeak, amount: 44.45, work: "789 x 0.05634 = 44.45226"}
    total: 102.18
    inferred: no
    notes: [second-hand]
