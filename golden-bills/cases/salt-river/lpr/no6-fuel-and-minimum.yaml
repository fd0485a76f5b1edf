format: 1
name: No. 6, fuel comes on top of the minimum unless it is read as counting toward it
basis: worked
tariff: salt-river/lpr
inputs: {kwh: 1200, kw: 20, contract_kva: 4000, wholesale_fuel: 3.0}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    lines:
      - {id: demand, amount: 50.00, work: "20 x 2.50 = 50"}
      - {id: energy, amount: 27.60, work: "1200 x 0.023 = 27.6"}
      - {id: minimum, amount: 2922.40, work: "round(0.75 x 4000) - (50.00 + 27.60) = 2922.4"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3003.60
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {fuel_and_minimum: counts}
    lines:
      - {id: demand, amount: 50.00, work: "20 x 2.50 = 50"}
      - {id: energy, amount: 27.60, work: "1200 x 0.023 = 27.6"}
      - {id: minimum, amount: 2918.80, work: "round(0.75 x 4000) - (50.00 + 27.60 + 3.60) = 2918.8"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3000.00
