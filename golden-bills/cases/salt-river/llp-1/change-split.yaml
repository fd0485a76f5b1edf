format: 1
name: Twelve days under No. 6 and eighteen under No. 7 share demand, blocks and kWh
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 31417, kw: 120}
    steps:
      - kwh_old = 31417 x 12 / 30 = 12566.8
      - block_old = 50 x 120 x 12 / 30 = 2400
      - kwh_new = 31417 x 18 / 30 = 18850.2
      - block_new = 50 x 120 x 18 / 30 = 3600
    lines:
      - {id: demand, amount: 72.00, work: "120 x 1.50 x 12 / 30 = 72"}
      - {id: energy, amount: 202.34, work: "block_old x 0.023 + block_old x 0.016 + (kwh_old - block_old - block_old) x 0.014 = 202.3352"}
      - {id: demand, amount: 126.00, work: "120 x 1.75 x 18 / 30 = 126"}
      - {id: energy, amount: 345.88, work: "block_new x 0.0261 + block_new x 0.0182 + (kwh_new - block_new - block_new) x 0.0160 = 345.8832"}
    total: 746.22
    notes: [rate-change]
