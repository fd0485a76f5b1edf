format: 1
name: One month above 800 kW qualifies the account for twelve months
basis: worked
tariff: salmon-river/large-commercial
bills:
  - from: 2008-01-01
    to: 2008-01-31
    inputs: {kwh: 412345, kw: 800.1}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2208.28, work: "800.1 x 2.76 = 2208.276"}
    total: 28101.70
    no_notes: [eligibility]
  - from: 2008-12-01
    to: 2008-12-31
    inputs: {kwh: 412345, kw: 800}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2208.00, work: "800 x 2.76 = 2208"}
    total: 28101.42
    no_notes: [eligibility]
  - from: 2009-01-01
    to: 2009-01-31
    inputs: {kwh: 412345, kw: 800}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2208.00, work: "800 x 2.76 = 2208"}
    total: 28101.42
    notes: [eligibility]
