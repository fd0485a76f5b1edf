format: 1
name: With no blocks, rounding by block changes nothing
basis: worked
tariff: salmon-river/large-commercial
inputs: {rounding: per-block}
bills:
  - from: 2008-01-01
    to: 2008-01-31
    inputs: {kwh: 400050, kw: 900.125}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1600.20, work: "400050 x 0.004 = 1600.2"}
      - {id: power, amount: 8401.05, work: "400050 x 0.021 = 8401.05"}
      - {id: bpa, amount: 4840.61, work: "400050 x 0.0121 = 4840.605"}
      - {id: demand, amount: 2484.35, work: "900.125 x 2.76 = 2484.345"}
    total: 27921.63
