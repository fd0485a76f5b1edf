format: 1
name: The primary discount comes off demand and energy
basis: worked
tariff: salmon-river/tou-commercial
bills:
  - from: 2005-01-01
    to: 2005-01-31
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, primary: yes, primary_discount: "2.5%"}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: transmission, amount: 143.20, work: "(12345 + 23456) x 0.004 = 143.204"}
      - {id: power-llh, amount: 160.49, work: "12345 x 0.013 = 160.485"}
      - {id: power-hlh, amount: 469.12, work: "23456 x 0.020 = 469.12"}
      - {id: bpa-llh, amount: 135.80, work: "12345 x 0.011 = 135.795"}
      - {id: bpa-hlh, amount: 281.47, work: "23456 x 0.012 = 281.472"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
      - {id: primary-discount, amount: -34.31, work: "0 - 2.5% x (143.20 + 160.49 + 469.12 + 135.80 + 281.47 + 182.40) = -34.312"}
    total: 1919.17
  - from: 2005-02-01
    to: 2005-02-28
    inputs: {kwh_llh: 12345, kwh_hlh: 23456, kw: 120, primary: yes, primary_discount: 2, energy_lines: total}
    lines:
      - {id: customer-service, amount: 20.00, work: "20.00 = 20"}
      - {id: local-access, amount: 561.00, work: "561.00 = 561"}
      - {id: energy-llh, amount: 345.66, work: "12345 x 0.028 = 345.66"}
      - {id: energy-hlh, amount: 844.42, work: "23456 x 0.036 = 844.416"}
      - {id: demand, amount: 182.40, work: "120 x 1.52 = 182.4"}
      - {id: primary-discount, amount: -27.45, work: "0 - 2% x (345.66 + 844.42 + 182.40) = -27.4496"}
    total: 1926.03
