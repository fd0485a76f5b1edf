format: 1
name: "No. 7, each block's last kWh, and use past the last edge"
basis: worked
tariff: salt-river/e-3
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
        amount: 5.70
        work: 4.00 + 25 x 0.0681 = 5.7025
    total: 5.70
    gross: {amount: 5.99, work: 5.70 x 1.05 = 5.985, after_days: 15}
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 100}
    lines:
      - id: energy
        amount: 8.31
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 = 8.3125
    total: 8.31
    gross: {amount: 8.73, work: 8.31 x 1.05 = 8.7255, after_days: 15}
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 200}
    lines:
      - id: energy
        amount: 12.28
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 = 12.2825
    total: 12.28
    gross: {amount: 12.89, work: 12.28 x 1.05 = 12.894, after_days: 15}
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 20.11
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 = 20.1125
    total: 20.11
    gross: {amount: 21.12, work: 20.11 x 1.05 = 21.1155, after_days: 15}
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 1277}
    lines:
      - id: energy
        amount: 35.96
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 + 777 x 0.0204 = 35.9633
    total: 35.96
    gross: {amount: 37.76, work: 35.96 x 1.05 = 37.758, after_days: 15}
