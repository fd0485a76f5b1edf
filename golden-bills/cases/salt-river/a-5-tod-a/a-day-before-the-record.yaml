format: 1
name: A period that starts a day before the record is refused
basis: worked
tariff: salt-river/a-5-tod-a
bills:
  - from: 2011-05-31
    to: 2011-06-30
    inputs: {kwh_peak: 456, kwh_offpeak: 789}
    refused: no-version
