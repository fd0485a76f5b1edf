format: 1
name: Twelve days under No. 6 and eighteen under No. 7 share demand, blocks and kWh
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 1523417, kw: 3500}
    steps:
      - kwh_old = 1523417 x 12 / 30 = 609366.8
      - kwh_new = 1523417 x 18 / 30 = 914050.2
    lines:
      - {id: demand, amount: 3500.00, work: "3500 x 2.50 x 12 / 30 = 3500"}
      - {id: energy, amount: 4272.24, work: "3500 x 12 / 30 x 0.023 + 6500 x 12 / 30 x 0.014 + 140000 x 12 / 30 x 0.009 + 200000 x 12 / 30 x 0.0082 + 400000 x 12 / 30 x 0.0074 + 550000 x 12 / 30 x 0.0063 + (kwh_old - 1300000 x 12 / 30) x 0.0053 = 4272.24404"}
      - {id: demand, amount: 3675.00, work: "3500 x 1.75 x 18 / 30 = 3675"}
      - {id: energy, amount: 7285.92, work: "3500 x 18 / 30 x 0.0261 + 6500 x 18 / 30 x 0.0159 + 140000 x 18 / 30 x 0.0102 + 200000 x 18 / 30 x 0.0093 + 400000 x 18 / 30 x 0.0084 + 550000 x 18 / 30 x 0.0072 + (kwh_new - 1300000 x 18 / 30) x 0.0060 = 7285.9212"}
    total: 18733.16
    notes: [rate-change]
