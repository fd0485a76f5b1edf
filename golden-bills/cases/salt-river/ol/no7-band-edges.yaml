format: 1
name: "No. 7, a wattage on a band's edge takes the lower band"
basis: worked
tariff: salt-river/ol
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {lamps: 100 200 201 400 401 1200}
    lines:
      - id: lamps
        amount: 39.90
        work: 2 x 4.05 + 2 x 6.25 + 2 x 9.65 = 39.9
    total: 39.90
    gross: {amount: 41.90, work: 39.90 x 1.05 = 41.895, after_days: 15}
