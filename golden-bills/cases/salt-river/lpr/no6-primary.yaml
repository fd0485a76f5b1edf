format: 1
name: No. 6, the primary discount comes off demand and energy but not fuel
basis: worked
tariff: salt-river/lpr
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 1523417, kw: 3500, primary: yes, wholesale_fuel: 2.37}
    lines:
      - {id: demand, amount: 8750.00, work: "3500 x 2.50 = 8750"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
      - {id: primary-discount, amount: -971.53, work: "-(8750.00 + 10680.61) x 5% = -971.5305"}
      - {id: fuel, amount: 3610.50, work: "1523417 x 2.37 / 1000 = 3610.49829"}
    total: 22069.58
    gross: {amount: 23173.06, work: 22069.58 x 1.05 = 23173.059, after_days: 15}
