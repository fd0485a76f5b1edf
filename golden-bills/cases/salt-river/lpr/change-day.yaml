format: 1
name: No. 6 bills through 16 May 1978 and No. 7 from the next day
basis: worked
tariff: salt-river/lpr
inputs: {kwh: 1523417, kw: 3500}
bills:
  - from: 1978-04-17
    to: 1978-05-16
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 19430.61
    no_notes: [rate-change]
  - from: 1978-05-17
    to: 1978-06-16
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
    total: 18268.20
    no_notes: [rate-change]
