format: 1
name: The printed total per kWh replaces the component lines
basis: worked
tariff: salmon-river/large-commercial
inputs: {energy_lines: total}
bills:
  - from: 2008-01-01
    to: 2008-01-31
    inputs: {kwh: 412345, kw: 950}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: energy, amount: 15298.00, work: "412345 x 0.0371 = 15297.9995"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
    total: 28515.42
