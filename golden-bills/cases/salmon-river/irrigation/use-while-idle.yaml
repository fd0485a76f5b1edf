format: 1
name: Use on an idle service is refused
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 624}
bills:
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {idle: yes, kwh: 0.5, kw: 0}
    refused: tariff-rule
