format: 1
name: No. 7, use on each block edge and one kWh past it
basis: worked
tariff: salt-river/lpr
inputs: {kw: 3500}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 3500}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 91.35, work: "3500 x 0.0261 = 91.35"}
    total: 6216.35
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 3501}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 91.37, work: "3500 x 0.0261 + (3501 - 3500) x 0.0159 = 91.3659"}
    total: 6216.37
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 10000}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 194.70, work: "3500 x 0.0261 + 6500 x 0.0159 = 194.7"}
    total: 6319.70
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 10001}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 194.71, work: "3500 x 0.0261 + 6500 x 0.0159 + (10001 - 10000) x 0.0102 = 194.7102"}
    total: 6319.71
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {kwh: 150000}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 1622.70, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 = 1622.7"}
    total: 7747.70
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 150001}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 1622.71, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + (150001 - 150000) x 0.0093 = 1622.7093"}
    total: 7747.71
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {kwh: 350000}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 3482.70, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 = 3482.7"}
    total: 9607.70
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {kwh: 350001}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 3482.71, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + (350001 - 350000) x 0.0084 = 3482.7084"}
    total: 9607.71
  - from: 1979-09-01
    to: 1979-09-30
    inputs: {kwh: 750000}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 6842.70, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 = 6842.7"}
    total: 12967.70
  - from: 1979-10-01
    to: 1979-10-31
    inputs: {kwh: 750001}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 6842.71, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + (750001 - 750000) x 0.0072 = 6842.7072"}
    total: 12967.71
  - from: 1979-11-01
    to: 1979-11-30
    inputs: {kwh: 1300000}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 10802.70, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 = 10802.7"}
    total: 16927.70
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 1300001}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 10802.71, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1300001 - 1300000) x 0.0060 = 10802.706"}
    total: 16927.71
