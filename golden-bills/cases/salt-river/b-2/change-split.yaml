format: 1
name: "Each version bills its share of a period across 17 May 1978"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
bills:
  - from: 1978-04-26
    to: 1978-05-25
    inputs: {kwh: 1200}
    lines:
      - id: energy
        amount: 27.37
        work: (3.50 + 25 x 0.054 + 50 x 0.043 + 900 x 0.031 + 200 x 0.021) x 21 / 30 = 27.37
      - id: energy
        amount: 13.34
        work: (4.00 + 25 x 0.0613 + 50 x 0.0488 + 900 x 0.0352 + 200 x 0.0240) x 9 / 30 = 13.33575
    total: 40.71
    notes: [rate-change]
