format: 1
name: "No. 7, each block's last kWh, and use past the last edge"
basis: worked
tariff: salt-river/b-2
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
        amount: 5.53
        work: 4.00 + 25 x 0.0613 = 5.5325
    total: 5.53
    gross: {amount: 5.81, work: 5.53 x 1.05 = 5.8065, after_days: 15}
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 100}
    lines:
      - id: energy
        amount: 7.97
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 = 7.9725
    total: 7.97
    gross: {amount: 8.37, work: 7.97 x 1.05 = 8.3685, after_days: 15}
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 39.65
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 900 x 0.0352 = 39.6525
    total: 39.65
    gross: {amount: 41.63, work: 39.65 x 1.05 = 41.6325, after_days: 15}
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {kwh: 3000}
    lines:
      - id: energy
        amount: 87.65
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 900 x 0.0352 + 2000 x 0.0240 = 87.6525
    total: 87.65
    gross: {amount: 92.03, work: 87.65 x 1.05 = 92.0325, after_days: 15}
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 3777}
    lines:
      - id: energy
        amount: 101.79
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 900 x 0.0352 + 2000 x 0.0240 + 777 x 0.0182 = 101.7939
    total: 101.79
    gross: {amount: 106.88, work: 101.79 x 1.05 = 106.8795, after_days: 15}
