format: 1
name: No. 6, fuel comes on top of the minimum unless it is read as counting toward it
basis: worked
tariff: salt-river/llp-2
allow_inferred: yes
inputs: {kwh: 1200, kw: 20, contract_kva: 4000, wholesale_fuel: 3.0}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 32.40, work: "1200 x 0.027 = 32.4"}
      - {id: minimum, amount: 2937.60, work: "round(0.75 x 4000) - (30.00 + 32.40) = 2937.6"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3003.60
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {fuel_and_minimum: counts}
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 32.40, work: "1200 x 0.027 = 32.4"}
      - {id: minimum, amount: 2934.00, work: "round(0.75 x 4000) - (30.00 + 32.40 + 3.60) = 2934"}
      - {id: fuel, amount: 3.60, work: "1200 x 3.0 / 1000 = 3.6"}
    total: 3000.00
