format: 1
name: No. 6, fuel comes on top of the minimum unless it is read as counting toward it
basis: worked
tariff: salt-river/llp-1
allow_inferred: yes
inputs: {kwh: 1200, kw: 20, contract_kva: 4000, wholesale_fuel: 3.0}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: minimum, amount: 2943.80, work: "round(0.75 x 4000) - (30.00 + 26.20) = 2943.8"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3003.60
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {fuel_and_minimum: counts}
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: minimum, amount: 2940.20, work: "round(0.75 x 4000) - (30.00 + 26.20 + 3.60) = 2940.2"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3000.00
