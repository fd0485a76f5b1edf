format: 1
name: The terms of net metering are inferred, so a bill with exports is refused by default
basis: worked
tariff: salt-river/a-5-tod-b
bills:
  - from: 2013-12-01
    to: 2013-12-31
    inputs: {kwh_peak: 300, kwh_offpeak: 500, kwh_exported_peak: 420, kwh_exported_offpeak: 100}
    refused: inferred
