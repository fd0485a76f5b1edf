format: 1
name: "No. 6, a note once ten of the last twelve months had use"
basis: worked
tariff: salt-river/b-2
allow_inferred: yes
inputs: {seasonal: yes}
bills:
  - from: 1975-01-01
    to: 1975-01-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    no_notes: [eligibility]
  - from: 1975-02-01
    to: 1975-02-28
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    no_notes: [eligibility]
  - from: 1975-03-01
    to: 1975-03-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    no_notes: [eligibility]
  - from: 1975-04-01
    to: 1975-04-30
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    no_notes: [eligibility]
  - from: 1975-05-01
    to: 1975-05-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    no_notes: [eligibility]
  - from: 1975-06-01
    to: 1975-06-30
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    no_notes: [eligibility]
  - from: 1975-07-01
    to: 1975-07-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    no_notes: [eligibility]
  - from: 1975-08-01
    to: 1975-08-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    no_notes: [eligibility]
  - from: 1975-09-01
    to: 1975-09-30
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    no_notes: [eligibility]
  - from: 1975-12-01
    to: 1975-12-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    notes: [eligibility]
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    notes: [eligibility]
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 19.40
        work: 3.50 + 25 x 0.054 + 50 x 0.043 + 400 x 0.031 = 19.4
    total: 19.40
    no_notes: [eligibility]
