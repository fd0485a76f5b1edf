format: 1
name: "No. 6, a calendar month billed from 15-minute reads"
basis: worked
tariff: salt-river/a-5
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
        amount: 17.70
        work: 3.50 + 25 x 0.040 + 50 x 0.025 + 100 x 0.020 + 300 x 0.019 + 250 x 0.017 = 17.7
    total: 17.70
