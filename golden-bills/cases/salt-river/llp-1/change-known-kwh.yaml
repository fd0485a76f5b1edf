format: 1
name: A reading on the day of the change places the kWh
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 31417, kw: 120, kwh_before_change: 10000}
    steps:
      - block_old = 50 x 120 x 12 / 30 = 2400
      - block_new = 50 x 120 x 18 / 30 = 3600
    lines:
      - {id: demand, amount: 72.00, work: "120 x 1.50 x 12 / 30 = 72"}
      - {id: energy, amount: 166.40, work: "block_old x 0.023 + block_old x 0.016 + (10000 - block_old - block_old) x 0.014 = 166.4"}
      - {id: demand, amount: 126.00, work: "120 x 1.75 x 18 / 30 = 126"}
      - {id: energy, amount: 386.95, work: "block_new x 0.0261 + block_new x 0.0182 + (21417 - block_new - block_new) x 0.0160 = 386.952"}
    total: 751.35
