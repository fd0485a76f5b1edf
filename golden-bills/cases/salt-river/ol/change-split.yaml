format: 1
name: "Each version bills its share of a period across 17 May 1978"
basis: worked
tariff: salt-river/ol
bills:
  - from: 1978-04-26
    to: 1978-05-25
    inputs: {lamps: 175 425}
    lines:
      - id: lamps
        amount: 6.30
        work: (3.50 + 5.50) x 21 / 30 = 6.3
      - id: lamps
        amount: 4.11
        work: (4.05 + 9.65) x 9 / 30 = 4.11
    total: 10.41
    notes: [rate-change]
