format: 1
name: No. 6, the primary discount comes off demand and energy but not fuel
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 31417, kw: 120, primary: yes, wholesale_fuel: 2.37}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 180.00, work: "120 x 1.50 = 180"}
      - {id: energy, amount: 505.84, work: "block x 0.023 + block x 0.016 + (31417 - block - block) x 0.014 = 505.838"}
      - {id: primary-discount, amount: -68.58, work: "-(180.00 + 505.84) x 10% = -68.584"}
      - {id: fuel, amount: 74.46, work: "31417 x 2.37 / 1000 = 74.45829"}
    total: 691.72
    gross: {amount: 726.31, work: 691.72 x 1.05 = 726.306, after_days: 15}
