format: 1
name: "No. 7, a note once ten of the last twelve months had use"
basis: worked
tariff: salt-river/b-2
inputs: {seasonal: yes}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    no_notes: [eligibility]
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    no_notes: [eligibility]
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    no_notes: [eligibility]
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    no_notes: [eligibility]
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    no_notes: [eligibility]
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    no_notes: [eligibility]
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    no_notes: [eligibility]
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    no_notes: [eligibility]
  - from: 1979-09-01
    to: 1979-09-30
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    no_notes: [eligibility]
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    notes: [eligibility]
  - from: 1980-01-01
    to: 1980-01-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    notes: [eligibility]
  - from: 1980-03-01
    to: 1980-03-31
    inputs: {kwh: 500}
    lines:
      - id: energy
        amount: 22.05
        work: 4.00 + 25 x 0.0613 + 50 x 0.0488 + 400 x 0.0352 = 22.0525
    total: 22.05
    no_notes: [eligibility]
