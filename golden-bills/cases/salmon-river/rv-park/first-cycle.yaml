format: 1
name: The first cycle pays access, demand and energy
basis: worked
tariff: salmon-river/rv-park
bills:
  - from: 2015-12-25
    to: 2016-01-24
    inputs: {kwh: 8432, kw: 27.4}
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
      - {id: demand, amount: 82.20, work: "27.4 x 3.00 = 82.2"}
      - {id: energy, amount: 311.98, work: "8432 x 0.037 = 311.984"}
    total: 499.18
