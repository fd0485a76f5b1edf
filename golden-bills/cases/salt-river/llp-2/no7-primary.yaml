format: 1
name: No. 7, the primary discount comes off demand and energy but not fuel
basis: worked
tariff: salt-river/llp-2
bills:
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 263417, kw: 820, primary: yes, wholesale_fuel: 2.37}
    lines:
      - {id: demand, amount: 1435.00, work: "820 x 1.75 = 1435"}
      - {id: energy, amount: 3744.71, work: "20000 x 0.0306 + 20000 x 0.0170 + (263417 - 40000) x 0.0125 = 3744.7125"}
      - {id: primary-discount, amount: -517.97, work: "-(1435.00 + 3744.71) x 10% = -517.971"}
      - {id: fuel, amount: 624.30, work: "263417 x 2.37 / 1000 = 624.29829"}
    total: 5286.04
    gross: {amount: 5550.34, work: 5286.04 x 1.05 = 5550.342, after_days: 15}
