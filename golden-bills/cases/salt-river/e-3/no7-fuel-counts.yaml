format: 1
name: "No. 7, fuel counts toward the annual minimum under the other interpretation"
basis: worked
tariff: salt-river/e-3
inputs: {fuel_and_minimum: counts}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 90, wholesale_fuel: 3.0}
    lines:
      - id: energy
        amount: 7.79
        work: 4.00 + 25 x 0.0681 + 40 x 0.0522 = 7.7905
      - id: fuel
        amount: 0.15
        work: 90 x round(1.10 x max(0, 3.0 - 1.5), 0.1) / 1000 = 0.153
    total: 7.94
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 0}
    lines:
      - id: annual-minimum
        amount: 40.06
        work: 48.00 - 7.79 - 0.15 = 40.06
    total: 40.06
