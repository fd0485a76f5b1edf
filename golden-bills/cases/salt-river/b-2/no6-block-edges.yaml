format: 1
name: "No. 6, each block's last kWh, and use past the last edge"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 25}
    lines:
      - id: energy
        amount: 3.50
        work: 3.50 = 3.5
    total: 3.50
    gross: {amount: 3.68, work: 3.50 x 1.05 = 3.675, after_days: 15}
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 50}
    lines:
      - id: energy
        amount: 4.85
        work: 3.50 + 25 x 0.054 = 4.85
    total: 4.85
    gross: {amount: 5.09, work: 4.85 x 1.05 = 5.0925, after_days: 15}
  - from: 1975-03-01
    to: 1975-03-31
    inputs: {kwh: 100}
    lines:
      - id: energy
        amount: 7.00
        work: 3.50 + 25 x 0.054 + 50 x 0.043 = 7
    total: 7.00
    gross: {amount: 7.35, work: 7.00 x 1.05 = 7.35, after_days: 15}
  - from: 1975-04-01
    to: 1975-04-30
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 34.90
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 900 x 0.031 = 34.9
    total: 34.90
    gross: {amount: 36.65, work: 34.90 x 1.05 = 36.645, after_days: 15}
  - from: 1975-05-01
    to: 1975-05-31
    inputs: {kwh: 3000}
    lines:
      - id: energy
        amount: 76.90
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 900 x 0.031 + 2000 x 0.021 = 76.9
    total: 76.90
    gross: {amount: 80.75, work: 76.90 x 1.05 = 80.745, after_days: 15}
  - from: 1975-06-01
    to: 1975-06-30
    inputs: {kwh: 3777}
    lines:
      - id: energy
        amount: 89.33
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 900 x 0.031 + 2000 x 0.021 + 777 x 0.016 = 89.332
    total: 89.33
    gross: {amount: 93.80, work: 89.33 x 1.05 = 93.7965, after_days: 15}
