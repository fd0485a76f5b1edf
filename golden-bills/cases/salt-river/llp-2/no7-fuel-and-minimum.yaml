format: 1
name: No. 7, fuel comes on top of the minimum unless it is read as counting toward it
basis: worked
tariff: salt-river/llp-2
inputs: {kwh: 1200, kw: 20, contract_kva: 4000, wholesale_fuel: 3.0}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 36.72, work: "1200 x 0.0306 = 36.72"}
      - {id: minimum, amount: 2928.28, work: "round(0.75 x 4000) - (35.00 + 36.72) = 2928.28"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3003.60
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {fuel_and_minimum: counts}
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 36.72, work: "1200 x 0.0306 = 36.72"}
      - {id: minimum, amount: 2924.68, work: "round(0.75 x 4000) - (35.00 + 36.72 + 3.60) = 2924.68"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3000.00
