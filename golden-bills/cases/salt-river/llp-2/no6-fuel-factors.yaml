format: 1
name: No. 6, fuel takes the preceding month's figure, of either sign
basis: worked
tariff: salt-river/llp-2
allow_inferred: yes
inputs: {kwh: 263417, kw: 820}
factors: {wholesale_fuel: {1976-04: 1.11, 1976-05: 3.14, 1976-06: -0.85, 1976-07: 4.6}}
bills:
  - from: 1976-06-01
    to: 1976-06-30
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
      - {id: fuel, amount: 827.13, work: "263417 x 3.14 / 1000 = 827.12938"}
    total: 5354.72
  - from: 1976-07-01
    to: 1976-07-31
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
      - {id: fuel, amount: -223.90, work: "-263417 x 0.85 / 1000 = -223.90445"}
    total: 4303.69
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {wholesale_fuel: 1.2}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
      - {id: fuel, amount: 316.10, work: "263417 x 1.2 / 1000 = 316.1004"}
    total: 4843.69
  - from: 1976-10-01
    to: 1976-10-31
    refused: missing-input
