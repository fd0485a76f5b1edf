format: 1
name: Demand is raised below a power factor of 97%, and not at or above it
basis: worked
tariff: salmon-river/large-commercial
bills:
  - from: 2008-01-01
    to: 2008-01-31
    inputs: {kwh: 412345, kw: 950, power_factor: 0.83}
    steps:
      - kw = 950 x 0.97 / 0.83 = 1110.240963...
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 3064.27, work: "kw x 2.76 = 3064.265060..."}
    total: 28957.69
  - from: 2008-02-01
    to: 2008-02-29
    inputs: {kwh: 412345, kw: 950, power_factor: 0.969}
    steps:
      - kw = 950 x 0.97 / 0.969 = 950.980392...
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2624.71, work: "kw x 2.76 = 2624.705882..."}
    total: 28518.13
  - from: 2008-03-01
    to: 2008-03-31
    inputs: {kwh: 412345, kw: 950, power_factor: 0.97}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
    total: 28515.42
  - from: 2008-04-01
    to: 2008-04-30
    inputs: {kwh: 412345, kw: 950, power_factor: 1}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
    total: 28515.42
