format: 1
name: Challis takes 1% of the electric charges and nothing of the fees
basis: worked
tariff: salmon-river/irrigation
inputs: {rate_class: 626, in_challis: yes}
bills:
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 20005, kw: 61.2525, fees: returned-check}
    lines:
      - {id: access, amount: 690.00, work: "690.00 = 690"}
      - {id: demand, amount: 122.51, work: "61.2525 x 2.00 = 122.505"}
      - {id: energy, amount: 740.19, work: "20005 x 0.037 = 740.185"}
      - {id: franchise, amount: 15.53, work: "1% x (690.00 + 122.51 + 740.19) = 15.527"}
      - {id: returned-check, amount: 20.00, work: "20.00 = 20"}
    total: 1588.23
