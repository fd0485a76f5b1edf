format: 1
name: No. 6, the primary discount comes off demand and energy but not fuel
basis: worked
tariff: salt-river/llp-2
allow_inferred: yes
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 263417, kw: 820, primary: yes, wholesale_fuel: 2.37}
    lines:
      - {id: demand, amount: 1230.00, work: "820 x 1.50 = 1230"}
      - {id: energy, amount: 3297.59, work: "20000 x 0.027 + 20000 x 0.015 + (263417 - 40000) x 0.011 = 3297.587"}
      - {id: primary-discount, amount: -452.76, work: "-(1230.00 + 3297.59) x 10% = -452.759"}
      - {id: fuel, amount: 624.30, work: "263417 x 2.37 / 1000 = 624.29829"}
    total: 4699.13
    gross: {amount: 4934.09, work: 4699.13 x 1.05 = 4934.0865, after_days: 15}
