format: 1
name: "No. 7, fuel follows the preceding month's factor, and is never a credit"
basis: worked
tariff: salt-river/a-5
factors: {wholesale_fuel: {1979-01: 3.0, 1979-02: 21.6, 1979-03: 1.2}}
bills:
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 24.93
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 + 300 x 0.0215 + 500 x 0.0193 = 24.925
      - id: fuel
        amount: 1.70
        work: 1000 x round(1.10 x max(0, 3.0 - 1.5), 0.1) / 1000 = 1.7
    total: 26.63
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 24.93
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 + 300 x 0.0215 + 500 x 0.0193 = 24.925
      - id: fuel
        amount: 22.10
        work: 1000 x round(1.10 x max(0, 21.6 - 1.5), 0.1) / 1000 = 22.1
    total: 47.03
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 24.93
        work: 4.00 + 25 x 0.0454 + 50 x 0.0284 + 100 x 0.0227 + 300 x 0.0215 + 500 x 0.0193 = 24.925
    total: 24.93
