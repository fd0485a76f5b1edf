format: 1
name: No. 7, fuel comes on top of the minimum unless it is read as counting toward it
basis: worked
tariff: salt-river/llp-1
inputs: {kwh: 1200, kw: 20, contract_kva: 4000, wholesale_fuel: 3.0}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: minimum, amount: 2935.26, work: "round(0.75 x 4000) - (35.00 + 29.74) = 2935.26"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3003.60
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {fuel_and_minimum: counts}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: minimum, amount: 2931.66, work: "round(0.75 x 4000) - (35.00 + 29.74 + 3.60) = 2931.66"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3000.00
