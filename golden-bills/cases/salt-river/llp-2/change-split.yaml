format: 1
name: Twelve days under No. 6 and eighteen under No. 7 share demand, blocks and kWh
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1978-05-05
    to: 1978-06-03
    inputs: {kwh: 263417, kw: 820}
    steps:
      - kwh_old = 263417 x 12 / 30 = 105366.8
      - kwh_new = 263417 x 18 / 30 = 158050.2
    lines:
      - {id: demand, amount: 492.00, work: "820 x 1.50 x 12 / 30 = 492"}
      - {id: energy, amount: 1319.03, work: "20000 x 12 / 30 x 0.027 + 20000 x 12 / 30 x 0.015 + (kwh_old - 40000 x 12 / 30) x 0.011 = 1319.0348"}
      - {id: demand, amount: 861.00, work: "820 x 1.75 x 18 / 30 = 861"}
      - {id: energy, amount: 2246.83, work: "20000 x 18 / 30 x 0.0306 + 20000 x 18 / 30 x 0.0170 + (kwh_new - 40000 x 18 / 30) x 0.0125 = 2246.8275"}
    total: 4918.86
    notes: [rate-change]
