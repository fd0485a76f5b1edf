format: 1
name: Rounding only the total takes back a cent
basis: worked
tariff: salmon-river/rv-park
inputs: {rounding: total-only}
bills:
  - from: 2015-12-25
    to: 2016-01-24
    inputs: {kwh: 8005, kw: 27.335}
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 82.01, work: "27.335 x 3.00 = 82.005"}
      - {id: energy, amount: 296.19, work: "8005 x 0.037 = 296.185"}
      - {id: rounding, amount: -0.01, work: "round(105 + 82.005 + 296.185) - (105.00 + 82.01 + 296.19) = -0.01"}
    total: 483.19
