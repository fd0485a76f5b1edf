format: 1
name: Each version tops its share of the days up to its share of the minimum
basis: worked
tariff: salt-river/llp-2
allow_inferred: yes
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 1200, kw: 20, contract_kva: 4001, primary: yes, wholesale_fuel: 2.5}
    steps:
      - kwh_old = 1200 x 12 / 30 = 480
      - kwh_new = 1200 x 18 / 30 = 720
    lines:
      - {id: demand, amount: 12.00, work: "20 x 1.50 x 12 / 30 = 12"}
      - {id: energy, amount: 12.96, work: "kwh_old x 0.027 = 12.96"}
      - {id: primary-discount, amount: -2.50, work: "-(12.00 + 12.96) x 10% = -2.496"}
      - {id: minimum, amount: 1057.81, work: "round(0.75 x 4001 x 90% x 12 / 30) - (12.00 + 12.96 - 2.50) = 1057.81"}
      - {id: fuel, amount: 1.20, work: "kwh_old x 2.5 / 1000 = 1.2"}
      - {id: demand, amount: 21.00, work: "20 x 1.75 x 18 / 30 = 21"}
      - {id: energy, amount: 22.03, work: "kwh_new x 0.0306 = 22.032"}
      - {id: primary-discount, amount: -4.30, work: "-(21.00 + 22.03) x 10% = -4.303"}
      - {id: minimum, amount: 1581.68, work: "round(0.75 x 4001 x 90% x 18 / 30) - (21.00 + 22.03 - 4.30) = 1581.68"}
      - {id: fuel, amount: 1.80, work: "kwh_new x 2.5 / 1000 = 1.8"}
    total: 2703.68
