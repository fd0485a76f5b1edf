format: 1
name: The primary discount comes off demand and energy
basis: worked
tariff: salmon-river/large-commercial
bills:
  - from: 2008-01-01
    to: 2008-01-31
    inputs: {kwh: 412345, kw: 950, primary: yes, primary_discount: "2.5%"}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
      - {id: primary-discount, amount: -448.00, work: "0 - 2.5% x (1649.38 + 8659.25 + 4989.37 + 2622.00) = -448"}
    total: 28067.42
  - from: 2008-02-01
    to: 2008-02-29
    inputs: {kwh: 412345, kw: 950, primary: yes, primary_discount: 2, energy_lines: total}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: energy, amount: 15298.00, work: "412345 x 0.0371 = 15297.9995"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
      - {id: primary-discount, amount: -358.40, work: "0 - 2% x (15298.00 + 2622.00) = -358.4"}
    total: 28157.02
