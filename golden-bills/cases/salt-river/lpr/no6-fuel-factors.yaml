format: 1
name: No. 6, fuel takes the preceding month's figure, of either sign
basis: worked
tariff: salt-river/lpr
inputs: {kwh: 1523417, kw: 3500}
factors: {wholesale_fuel: {1976-04: 1.11, 1976-05: 3.14, 1976-06: -0.85, 1976-07: 4.6}}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
      - {id: fuel, amount: 4783.53, work: "1523417 x 3.14 / 1000 = 4783.52938"}
    total: 24214.14
  - from: 1976-07-01
    to: 1976-07-31
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
      - {id: fuel, amount: -1294.90, work: "-1523417 x 0.85 / 1000 = -1294.90445"}
    total: 18135.71
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {wholesale_fuel: 1.2}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
      - {id: fuel, amount: 1828.10, work: "1523417 x 1.2 / 1000 = 1828.1004"}
    total: 21258.71
  - from: 1976-10-01
    to: 1976-10-31
    refused: missing-input
