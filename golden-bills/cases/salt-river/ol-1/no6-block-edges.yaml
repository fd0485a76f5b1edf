format: 1
name: "No. 6, each block's last kWh, and use past the last edge"
basis: worked
tariff: salt-river/ol-1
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
        amount: 5.00
        work: 3.50 + 25 x 0.06 = 5
    total: 5.00
    gross: {amount: 5.25, work: 5.00 x 1.05 = 5.25, after_days: 15}
  - from: 1975-03-01
    to: 1975-03-31
    inputs: {kwh: 100}
    lines:
      - id: energy
        amount: 7.30
        work: 3.50 + 25 x 0.06 + 50 x 0.046 = 7.3
    total: 7.30
    gross: {amount: 7.67, work: 7.30 x 1.05 = 7.665, after_days: 15}
  - from: 1975-04-01
    to: 1975-04-30
    inputs: {kwh: 200}
    lines:
      - id: energy
        amount: 10.80
        work: 3.50 + 25 x 0.06 + 50 x 0.046 + 100 x 0.035 = 10.8
    total: 10.80
    gross: {amount: 11.34, work: 10.80 x 1.05 = 11.34, after_days: 15}
  - from: 1975-05-01
    to: 1975-05-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 17.70
        work: 3.50 + 25 x 0.06 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 = 17.7
    total: 17.70
    gross: {amount: 18.59, work: 17.70 x 1.05 = 18.585, after_days: 15}
  - from: 1975-06-01
    to: 1975-06-30
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 26.70
        work: 3.50 + 25 x 0.06 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 + 500 x 0.018 = 26.7
    total: 26.70
    gross: {amount: 28.04, work: 26.70 x 1.05 = 28.035, after_days: 15}
  - from: 1975-07-01
    to: 1975-07-31
    inputs: {kwh: 1777}
    lines:
      - id: energy
        amount: 37.58
        work: 3.50 + 25 x 0.06 + 50 x 0.046 + 100 x 0.035 + 300 x 0.023 + 500 x 0.018 + 777 x 0.014 = 37.578
    total: 37.58
    gross: {amount: 39.46, work: 37.58 x 1.05 = 39.459, after_days: 15}
