format: 1
name: The first month under the sheet has a line for each component
basis: worked
tariff: salmon-river/large-commercial
bills:
  - from: 2007-01-01
    to: 2007-01-31
    inputs: {kwh: 412345, kw: 950}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
    total: 28515.42
    no_notes: [eligibility]
