format: 1
name: "No. 6, each block's last kWh, and use past the last edge"
basis: worked
tariff: salt-river/a-5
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
        amount: 4.50
        work: 3.50 + 25 x 0.040 = 4.5
    total: 4.50
    gross: {amount: 4.73, work: 4.50 x 1.05 = 4.725, after_days: 15}
  - from: 1975-03-01
    to: 1975-03-31
    inputs: {kwh: 100}
    lines:
      - id: energy
        amount: 5.75
        work: 3.50 + 25 x 0.040 + 50 x 0.025 = 5.75
    total: 5.75
    gross: {amount: 6.04, work: 5.75 x 1.05 = 6.0375, after_days: 15}
  - from: 1975-04-01
    to: 1975-04-30
    inputs: {kwh: 200}
    lines:
      - id: energy
        amount: 7.75
        work: 3.50 + 25 x 0.040 + 50 x 0.025 + 100 x 0.020 = 7.75
    total: 7.75
    gross: {amount: 8.14, work: 7.75 x 1.05 = 8.1375, after_days: 15}
  - from: 1975-05-01
    to: 1975-05-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 13.45
        work: 3.50 + 25 x 0.040 + 50 x 0.025 + 100 x 0.020 + 300 x 0.019 = 13.45
    total: 13.45
    gross: {amount: 14.12, work: 13.45 x 1.05 = 14.1225, after_days: 15}
  - from: 1975-06-01
    to: 1975-06-30
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 21.95
        work: 3.50 + 25 x 0.040 + 50 x 0.025 + 100 x 0.020 + 300 x 0.019 + 500 x 0.017 = 21.95
    total: 21.95
    gross: {amount: 23.05, work: 21.95 x 1.05 = 23.0475, after_days: 15}
  - from: 1975-07-01
    to: 1975-07-31
    inputs: {kwh: 2000}
    lines:
      - id: energy
        amount: 35.95
        work: 3.50 + 25 x 0.040 + 50 x 0.025 + 100 x 0.020 + 300 x 0.019 + 500 x 0.017 + 1000 x 0.014 = 35.95
    total: 35.95
    gross: {amount: 37.75, work: 35.95 x 1.05 = 37.7475, after_days: 15}
  - from: 1975-08-01
    to: 1975-08-31
    inputs: {kwh: 2777}
    lines:
      - id: energy
        amount: 46.05
        work: 3.50 + 25 x 0.040 + 50 x 0.025 + 100 x 0.020 + 300 x 0.019 + 500 x 0.017 + 1000 x 0.014 + 777 x 0.013 = 46.051
    total: 46.05
    gross: {amount: 48.35, work: 46.05 x 1.05 = 48.3525, after_days: 15}
