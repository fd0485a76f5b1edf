format: 1
name: No. 6, use on each block edge and one kWh past it
basis: worked
tariff: salt-river/lpr
inputs: {kw: 3500}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 3500}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 80.50, work: "3500 x 0.023 = 80.5"}
    total: 8830.50
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 3501}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 80.51, work: "3500 x 0.023 + (3501 - 3500) x 0.014 = 80.514"}
    total: 8830.51
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {kwh: 10000}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 171.50, work: "3500 x 0.023 + 6500 x 0.014 = 171.5"}
    total: 8921.50
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {kwh: 10001}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 171.51, work: "3500 x 0.023 + 6500 x 0.014 + (10001 - 10000) x 0.009 = 171.509"}
    total: 8921.51
  - from: 1976-05-01
    to: 1976-05-31
    inputs: {kwh: 150000}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 1431.50, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 = 1431.5"}
    total: 10181.50
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 150001}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 1431.51, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + (150001 - 150000) x 0.0082 = 1431.5082"}
    total: 10181.51
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {kwh: 350000}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 3071.50, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 = 3071.5"}
    total: 11821.50
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {kwh: 350001}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 3071.51, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + (350001 - 350000) x 0.0074 = 3071.5074"}
    total: 11821.51
  - from: 1976-09-01
    to: 1976-09-30
    inputs: {kwh: 750000}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 6031.50, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 = 6031.5"}
    total: 14781.50
  - from: 1976-10-01
    to: 1976-10-31
    inputs: {kwh: 750001}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 6031.51, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + (750001 - 750000) x 0.0063 = 6031.5063"}
    total: 14781.51
  - from: 1976-11-01
    to: 1976-11-30
    inputs: {kwh: 1300000}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 9496.50, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 = 9496.5"}
    total: 18246.50
  - from: 1976-12-01
    to: 1976-12-31
    inputs: {kwh: 1300001}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 9496.51, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1300001 - 1300000) x 0.0053 = 9496.5053"}
    total: 18246.51
