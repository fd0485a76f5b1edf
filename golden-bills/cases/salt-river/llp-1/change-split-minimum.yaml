format: 1
name: Each version tops its share of the days up to its share of the minimum
basis: worked
tariff: salt-river/llp-1
allow_inferred: yes
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 1200, kw: 20, contract_kva: 4001, primary: yes, wholesale_fuel: 2.5}
    steps:
      - kwh_old = 1200 x 12 / 30 = 480
      - block_old = 50 x 20 x 12 / 30 = 400
      - kwh_new = 1200 x 18 / 30 = 720
      - block_new = 50 x 20 x 18 / 30 = 600
    lines:
      - {id: demand, amount: 12.00, work: "20 x 1.50 x 12 / 30 = 12"}
      - {id: energy, amount: 10.48, work: "block_old x 0.023 + (kwh_old - block_old) x 0.016 = 10.48"}
      - {id: primary-discount, amount: -2.25, work: "-(12.00 + 10.48) x 10% = -2.248"}
      - {id: minimum, amount: 1060.04, work: "round(0.75 x 4001 x 90% x 12 / 30) - (12.00 + 10.48 - 2.25) = 1060.04"}
      - {id: fuel, amount: 1.20, work: "kwh_old x 2.5 / 1000 = 1.2"}
      - {id: demand, amount: 21.00, work: "20 x 1.75 x 18 / 30 = 21"}
      - {id: energy, amount: 17.84, work: "block_new x 0.0261 + (kwh_new - block_new) x 0.0182 = 17.844"}
      - {id: primary-discount, amount: -3.88, work: "-(21.00 + 17.84) x 10% = -3.884"}
      - {id: minimum, amount: 1585.45, work: "round(0.75 x 4001 x 90% x 18 / 30) - (21.00 + 17.84 - 3.88) = 1585.45"}
      - {id: fuel, amount: 1.80, work: "kwh_new x 2.5 / 1000 = 1.8"}
    total: 2703.68
