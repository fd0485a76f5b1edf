format: 1
name: "No. 7, fuel follows the preceding month's factor, and is never a credit"
basis: worked
tariff: salt-river/e-3
factors: {wholesale_fuel: {1979-01: 3.0, 1979-02: 21.6, 1979-03: 1.2}}
bills:
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 30.31
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 + 500 x 0.0204 = 30.3125
      - id: fuel
        amount: 1.70
        work: 1000 x round(1.10 x max(0, 3.0 - 1.5), 0.1) / 1000 = 1.7
    total: 32.01
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 30.31
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 + 500 x 0.0204 = 30.3125
      - id: fuel
        amount: 22.10
        work: 1000 x round(1.10 x max(0, 21.6 - 1.5), 0.1) / 1000 = 22.1
    total: 52.41
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 1000}
    lines:
      - id: energy
        amount: 30.31
        work: 4.00 + 25 x 0.0681 + 50 x 0.0522 + 100 x 0.0397 + 300 x 0.0261 + 500 x 0.0204 = 30.3125
    total: 30.31
