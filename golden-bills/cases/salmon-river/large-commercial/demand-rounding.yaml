format: 1
name: Adjusted demand rounded to a whole kW, a tenth and a hundredth
basis: worked
tariff: salmon-river/large-commercial
bills:
  - from: 2008-01-01
    to: 2008-01-31
    inputs: {kwh: 412345, kw: 950, power_factor: 0.83, demand_rounding: 1}
    steps:
      - kw = round(950 x 0.97 / 0.83, 1) = 1110
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 3063.60, work: "kw x 2.76 = 3063.6"}
    total: 28957.02
  - from: 2008-02-01
    to: 2008-02-29
    inputs: {kwh: 412345, kw: 950, power_factor: 0.83, demand_rounding: 0.1}
    steps:
      - kw = round(950 x 0.97 / 0.83, 0.1) = 1110.2
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 3064.15, work: "kw x 2.76 = 3064.152"}
    total: 28957.57
  - from: 2008-03-01
    to: 2008-03-31
    inputs: {kwh: 412345, kw: 950, power_factor: 0.83, demand_rounding: 0.01}
    steps:
      - kw = round(950 x 0.97 / 0.83, 0.01) = 1110.24
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 3064.26, work: "kw x 2.76 = 3064.2624"}
    total: 28957.68
