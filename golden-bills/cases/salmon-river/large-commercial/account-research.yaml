format: 1
name: Research is $30 an hour and at least $10
basis: worked
tariff: salmon-river/large-commercial
bills:
  - from: 2008-01-01
    to: 2008-01-31
    inputs: {kwh: 412345, kw: 950, fees: "account-research=1.5"}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
      - {id: account-research, amount: 45.00, work: "max(10.00, 1.5 x 30.00) = 45"}
    total: 28560.42
  - from: 2008-02-01
    to: 2008-02-29
    inputs: {kwh: 412345, kw: 950, fees: "account-research=0.25"}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
      - {id: account-research, amount: 10.00, work: "max(10.00, 0.25 x 30.00) = 10"}
    total: 28525.42
  - from: 2008-03-01
    to: 2008-03-31
    inputs: {kwh: 412345, kw: 950, fees: "account-research=0.34"}
    lines:
      - {id: customer-service, amount: 132.00, work: "132.00 = 132"}
      - {id: local-access, amount: 10463.42, work: "10463.42 = 10463.42"}
      - {id: transmission, amount: 1649.38, work: "412345 x 0.004 = 1649.38"}
      - {id: power, amount: 8659.25, work: "412345 x 0.021 = 8659.245"}
      - {id: bpa, amount: 4989.37, work: "412345 x 0.0121 = 4989.3745"}
      - {id: demand, amount: 2622.00, work: "950 x 2.76 = 2622"}
      - {id: account-research, amount: 10.20, work: "max(10.00, 0.34 x 30.00) = 10.2"}
    total: 28525.62
