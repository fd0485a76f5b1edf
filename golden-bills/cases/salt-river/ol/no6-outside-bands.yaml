format: 1
name: "No. 6, a lamp outside the bands is refused"
basis: worked
tariff: salt-river/ol
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {lamps: 99}
    refused: tariff-rule
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {lamps: 1201}
    refused: tariff-rule
  - from: 1975-03-01
    to: 1975-03-31
    inputs: {poles: 1}
    refused: missing-input
