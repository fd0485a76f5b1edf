format: 1
name: No. 7, the primary discount comes off demand and energy but not fuel
basis: worked
tariff: salt-river/llp-1
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 31417, kw: 120, primary: yes, wholesale_fuel: 2.37}
    steps:
      - block = 50 x 120 = 6000
    lines:
      - {id: demand, amount: 210.00, work: "120 x 1.75 = 210"}
      - {id: energy, amount: 576.47, work: "block x 0.0261 + block x 0.0182 + (31417 - block - block) x 0.0160 = 576.472"}
      - {id: primary-discount, amount: -78.65, work: "-(210.00 + 576.47) x 10% = -78.647"}
      - {id: fuel, amount: 74.46, work: "31417 x 2.37 / 1000 = 74.45829"}
    total: 782.28
    gross: {amount: 821.39, work: 782.28 x 1.05 = 821.394, after_days: 15}
