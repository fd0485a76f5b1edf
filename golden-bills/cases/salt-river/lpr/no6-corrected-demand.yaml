format: 1
name: No. 6's suspect $2.50 demand charge can be read as $1.50
basis: worked
tariff: salt-river/lpr
allow_inferred: yes
bills:
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 1523417, kw: 3500, lpr_demand: corrected}
    lines:
      - {id: demand, amount: 5250.00, work: "3500 x 1.50 = 5250"}
      - {id: energy, amount: 10680.61, work: "3500 x 0.023 + 6500 x 0.014 + 140000 x 0.009 + 200000 x 0.0082 + 400000 x 0.0074 + 550000 x 0.0063 + (1523417 - 1300000) x 0.0053 = 10680.6101"}
    total: 15930.61
