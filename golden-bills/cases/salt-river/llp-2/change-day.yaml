format: 1
name: No. 6 bills through 16 May 1978 and No. 7 from the next day
basis: worked
tariff: salt-river/llp-2
inputs: {kwh: 263417, kw: 820}
bills:
  - from: 1978-04-17
    to: 1978-05-16
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
    total: 4527.59
    no_notes: [rate-change]
  - from: 1978-05-17
    to: 1978-06-16
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
    total: 5179.71
    no_notes: [rate-change]
