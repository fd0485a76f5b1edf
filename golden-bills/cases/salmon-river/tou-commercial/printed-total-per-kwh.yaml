format: 1
name: The printed total per kWh replaces the component lines
basis: worked
tariff: salmon-river/tou-commercial
inputs: {energy_lines: total}
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: energy-llh, amount: 345.66, work: "12345 x 0.028 = 345.66"}
      - {id: energy-hlh, amount: 844.42, work: "23456 x 0.036 = 844.416"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
    total: 1953.48
