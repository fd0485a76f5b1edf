format: 1
name: farm salt-river/a-5
basis: snapshot
tariff: salt-river/a-5
allow_inferred: yes
factors:
  wholesale_fuel: {1978-03: 3.8, 1978-04: 3.1, 1978-05: 3.0}
bills:
  - from: 1978-04-01
    to: 1978-04-30
    inputs: {kwh: 860}
    lines:
      - {id: energy, amount: 19.57, work: 19.57 = 19.57}
      - {id: fuel, amount: 2.15, work: 2.15 = 2.15}
    total: 21.72
    gross: {amount: 22.81, after_days: 15}
    inferred: yes
    notes: [start-unknown, inferred]
  - from: 1978-05-01
    to: 1978-05-31
    inputs: {kwh: 790}
    lines:
      - {id: energy, amount: 9.49, work: 294.08/31 = 9.486451...}
      - {id: fuel, amount: 0.73, work: 22.752/31 = 0.733935...}
      - {id: energy, amount: 10.10, work: 313.08/31 = 10.099354...}
      - {id: fuel, amount: 0.69, work: 21.33/31 = 0.688064...}
    total: 21.01
    gross: {amount: 22.06, after_days: 15}
    inferred: yes
    notes: [rate-change, start-unknown, inferred]
