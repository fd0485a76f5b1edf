format: 1
name: Winter use with no April bill after it gets a note
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 624}
bills:
  - from: 2016-10-25
    to: 2016-11-24
    inputs: {kwh: 120, kw: 3}
    lines: []
    total: 0.00
    notes: [left-over]
