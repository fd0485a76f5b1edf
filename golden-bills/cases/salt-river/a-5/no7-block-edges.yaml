format: 1
name: "No. 7, each block's last kWh, and use past the last edge"
basis: worked
tariff: salt-river/a-5
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 25}
    lines:
      - id: energy
        amount: 4.00
        work: 4.00 = 4
    total: 4.00
    gross: {amount: 4.20, work: 4.00 x 1.05 = 4.2, after_days: 15}
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 50}
    lines:
      - id: energy
        amount: 5.14
        work: 4.00 + 25 x 0.0454 = 5.135
    total: 5.14
    gross: {amount: 5.40, work: 5.14 x 1.05 = 5.397, after_days: 15}
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 100}
    lines:
      - id: energy
        amount: 6.56
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 = 6.555
    total: 6.56
    gross: {amount: 6.89, work: 6.56 x 1.05 = 6.888, after_days: 15}
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 200}
    lines:
      - id: energy
        amount: 8.83
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 = 8.825
    total: 8.83
    gross: {amount: 9.27, work: 8.83 x 1.05 = 9.2715, after_days: 15}
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 15.28
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 + 300 x 0.0215 = 15.275
    total: 15.28
    gross: {amount: 16.04, work: 15.28 x 1.05 = 16.044, after_days: 15}
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 24.93
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 + 300 x 0.0215 + 500 x 0.0193 = 24.925
    total: 24.93
    gross: {amount: 26.18, work: 24.93 x 1.05 = 26.1765, after_days: 15}
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {kwh: 2000}
    lines:
      - id: energy
        amount: 40.83
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 + 300 x 0.0215 + 500 x 0.0193 + 1000 x 0.0159 = 40.825
    total: 40.83
    gross: {amount: 42.87, work: 40.83 x 1.05 = 42.8715, after_days: 15}
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {kwh: 2777}
    lines:
      - id: energy
        amount: 52.32
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 + 300 x 0.0215 + 500 x 0.0193 + 1000 x 0.0159 + 777 x 0.0148 = 52.3246
    total: 52.32
    gross: {amount: 54.94, work: 52.32 x 1.05 = 54.936, after_days: 15}
