format: 1
name: Missing demand, negative use and an ambiguous percentage are refused
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456}
    refused: missing-input
  - from: 2005-02-01
    to: 2005-02-28
    inputs: {kwh_llh: -1, kwh_hlh: -1, kw: 120}
    refused: bad-input
  - from: 2005-03-01
    to: 2005-03-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, primary: yes, primary_discount: 0.02}
    refused: bad-input
