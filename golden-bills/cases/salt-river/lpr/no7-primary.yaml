format: 1
name: No. 7, the primary discount comes off demand and energy but not fuel
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 1523417, kw: 3500, primary: yes, wholesale_fuel: 2.37}
    lines:
      - {id: demand, amount: 6125.00, work: "3500 x 1.75 = 6125"}
      - {id: energy, amount: 12143.20, work: "3500 x 0.0261 + 6500 x 0.0159 + 140000 x 0.0102 + 200000 x 0.0093 + 400000 x 0.0084 + 550000 x 0.0072 + (1523417 - 1300000) x 0.0060 = 12143.202"}
      - {id: primary-discount, amount: -913.41, work: "-(6125.00 + 12143.20) x 5% = -913.41"}
      - {id: fuel, amount: 3610.50, work: "1523417 x 2.37 / 1000 = 3610.49829"}
    total: 20965.29
    gross: {amount: 22013.55, work: 20965.29 x 1.05 = 22013.5545, after_days: 15}
