format: 1
name: No. 7, fuel comes on top of the minimum unless it is read as counting toward it
basis: worked
tariff: salt-river/lpr
inputs: {kwh: 1200, kw: 20, contract_kva: 4000, wholesale_fuel: 3.0}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 31.32, work: "1200 x 0.0261 = 31.32"}
      - {id: minimum, amount: 2933.68, work: "round(0.75 x 4000) - (35.00 + 31.32) = 2933.68"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3003.60
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {fuel_and_minimum: counts}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 31.32, work: "1200 x 0.0261 = 31.32"}
      - {id: minimum, amount: 2930.08, work: "round(0.75 x 4000) - (35.00 + 31.32 + 3.60) = 2930.08"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3000.00
