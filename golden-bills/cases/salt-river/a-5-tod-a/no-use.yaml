format: 1
name: A month with no use pays the customer charge
basis: worked
tariff: salt-river/a-5-tod-a
bills:
  - from: 2013-01-01
    to: 2013-01-31
    inputs: {kwh_peak: 0, kwh_offpeak: 0}
    lines:
      - {id: customer, amount: 11.60, work: "11.60 = 11.6"}
    total: 11.60
    notes: [second-hand]
