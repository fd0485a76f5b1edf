format: 1
name: No. 7, fuel takes the preceding month's figure, of either sign
basis: worked
tariff: salt-river/llp-2
inputs: {kwh: 263417, kw: 820}
factors: {wholesale_fuel: {1979-04: 1.11, 1979-05: 3.14, 1979-06: -0.85, 1979-07: 4.6}}
bills:
  - from: 1979-06-01
    to: 1979-06-30
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
      - {id: fuel, amount: 827.13, work: "263417 x 3.14 / 1000 = 827.12938"}
    total: 6006.84
  - from: 1979-07-01
    to: 1979-07-31
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
      - {id: fuel, amount: -223.90, work: "-263417 x 0.85 / 1000 = -223.90445"}
    total: 4955.81
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {wholesale_fuel: 1.2}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
      - {id: fuel, amount: 316.10, work: "263417 x 1.2 / 1000 = 316.1004"}
    total: 5495.81
  - from: 1979-10-01
    to: 1979-10-31
    refused: missing-input
