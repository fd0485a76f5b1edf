format: 1
name: "No. 6, a calendar month billed from 15-minute reads"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
reads:
  from: "1975-01-01T00:00-05:00"
  until: "1975-02-01T00:00-05:00"
  minutes: 15
  each: 0.25
  except: {"1975-01-31T23:45-05:00": 6.25}
cycles_from_reads: yes
bills:
  - from: 1975-01-01
    to: 1975-01-31
    steps:
      - kwh = (31 x 96 - 1) x 0.25 + 6.25 = 750
    lines:
      - id: energy
        amount: 27.15
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 650 x 0.031 = 27.15
    total: 27.15
