format: 1
name: "No. 6, a wattage on a band's edge takes the lower band"
basis: worked
tariff: salt-river/ol
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {lamps: 100 200 201 450 451 1200}
    lines:
      - id: lamps
        amount: 35.00
        work: 2 x 3.50 + 2 x 5.50 + 2 x 8.50 = 35
    total: 35.00
    gross: {amount: 36.75, work: 35.00 x 1.05 = 36.75, after_days: 15}
