format: 1
name: Each version tops its share of the days up to its share of the minimum
basis: worked
tariff: salt-river/lpr
allow_inferred: yes
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 1200, kw: 20, contract_kva: 4001, primary: yes, wholesale_fuel: 2.5}
    steps:
      - kwh_old = 1200 x 12 / 30 = 480
      - kwh_new = 1200 x 18 / 30 = 720
    lines:
      - {id: demand, amount: 20.00, work: "20 x 2.50 x 12 / 30 = 20"}
      - {id: energy, amount: 11.04, work: "kwh_old x 0.023 = 11.04"}
      - {id: primary-discount, amount: -1.55, work: "-(20.00 + 11.04) x 5% = -1.552"}
      - {id: minimum, amount: 1170.81, work: "round(0.75 x 4001 x 12 / 30) - (20.00 + 11.04 - 1.55) = 1170.81"}
      - {id: fuel, amount: 1.20, work: "kwh_old x 2.5 / 1000 = 1.2"}
      - {id: demand, amount: 21.00, work: "20 x 1.75 x 18 / 30 = 21"}
      - {id: energy, amount: 18.79, work: "kwh_new x 0.0261 = 18.792"}
      - {id: primary-discount, amount: -1.99, work: "-(21.00 + 18.79) x 5% = -1.9895"}
      - {id: minimum, amount: 1762.65, work: "round(0.75 x 4001 x 18 / 30) - (21.00 + 18.79 - 1.99) = 1762.65"}
      - {id: fuel, amount: 1.80, work: "kwh_new x 2.5 / 1000 = 1.8"}
    total: 3003.75
