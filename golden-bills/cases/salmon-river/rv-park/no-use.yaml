format: 1
name: With no use the access charge is the minimum
basis: worked
tariff: salmon-river/rv-park
bills:
  - from: 2015-12-25
    to: 2016-01-24
    inputs: {kwh: 0, kw: 0}
    lines:
      - {id: access, amount: 105.00, work: "105.00 = 105"}
    total: 105.00
