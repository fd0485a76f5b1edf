format: 1
name: "No. 7, a calendar month billed from 15-minute reads"
basis: worked
tariff: salt-river/b-2
reads:
  from: "1979-01-01T00:00-05:00"
  until: "1979-02-01T00:00-05:00"
  minutes: 15
  each: 0.25
  except: {"1979-01-31T23:45-05:00": 6.25}
cycles_from_reads: yes
bills:
  - from: 1979-01-01
    to: 1979-01-31
    steps:
      - kwh = (31 x 96 - 1) x 0.25 + 6.25 = 750
    lines:
      - id: energy
        amount: 30.85
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 650 x 0.0352 = 30.8525
    total: 30.85
