format: 1
name: No. 7, a tenth month of use within twelve draws a note on a seasonal account
basis: worked
tariff: salt-river/llp-1
inputs: {seasonal: yes, year_start: 1979-01}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 15000, kw: 600}
    steps:
      - block = 50 x 600 = 30000
    lines:
      - {id: demand, amount: 1050.00, work: "600 x 1.75 = 1050"}
      - {id: energy, amount: 391.50, work: "15000 x 0.0261 = 391.5"}
    total: 1441.50
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 15000, kw: 600}
    steps:
      - block = 50 x 600 = 30000
    lines:
      - {id: demand, amount: 1050.00, work: "600 x 1.75 = 1050"}
      - {id: energy, amount: 391.50, work: "15000 x 0.0261 = 391.5"}
    total: 1441.50
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 15000, kw: 600}
    steps:
      - block = 50 x 600 = 30000
    lines:
      - {id: demand, amount: 1050.00, work: "600 x 1.75 = 1050"}
      - {id: energy, amount: 391.50, work: "15000 x 0.0261 = 391.5"}
    total: 1441.50
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 15000, kw: 600}
    steps:
      - block = 50 x 600 = 30000
    lines:
      - {id: demand, amount: 1050.00, work: "600 x 1.75 = 1050"}
      - {id: energy, amount: 391.50, work: "15000 x 0.0261 = 391.5"}
    total: 1441.50
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {kwh: 15000, kw: 600}
    steps:
      - block = 50 x 600 = 30000
    lines:
      - {id: demand, amount: 1050.00, work: "600 x 1.75 = 1050"}
      - {id: energy, amount: 391.50, work: "15000 x 0.0261 = 391.5"}
    total: 1441.50
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 15000, kw: 600}
    steps:
      - block = 50 x 600 = 30000
    lines:
      - {id: demand, amount: 1050.00, work: "600 x 1.75 = 1050"}
      - {id: energy, amount: 391.50, work: "15000 x 0.0261 = 391.5"}
    total: 1441.50
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {kwh: 15000, kw: 600}
    steps:
      - block = 50 x 600 = 30000
    lines:
      - {id: demand, amount: 1050.00, work: "600 x 1.75 = 1050"}
      - {id: energy, amount: 391.50, work: "15000 x 0.0261 = 391.5"}
    total: 1441.50
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {kwh: 15000, kw: 600}
    steps:
      - block = 50 x 600 = 30000
    lines:
      - {id: demand, amount: 1050.00, work: "600 x 1.75 = 1050"}
      - {id: energy, amount: 391.50, work: "15000 x 0.0261 = 391.5"}
    total: 1441.50
  - from: 1979-09-01
    to: 1979-09-30
    inputs: {kwh: 15000, kw: 600}
    steps:
      - block = 50 x 600 = 30000
    lines:
      - {id: demand, amount: 1050.00, work: "600 x 1.75 = 1050"}
      - {id: energy, amount: 391.50, work: "15000 x 0.0261 = 391.5"}
    total: 1441.50
    no_notes: [eligibility]
  - from: 1979-10-01
    to: 1979-10-31
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
  - from: 1979-11-01
    to: 1979-11-30
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 15000, kw: 600}
    steps:
      - block = 50 x 600 = 30000
    lines:
      - {id: demand, amount: 1050.00, work: "600 x 1.75 = 1050"}
      - {id: energy, amount: 391.50, work: "15000 x 0.0261 = 391.5"}
    total: 1441.50
    notes: [eligibility]
  - from: 1980-01-01
    to: 1980-01-31
    inputs: {kwh: 0, kw: 0}
    steps:
      - block = 50 x 0 = 0
    lines: []
    total: 0.00
    no_notes: [eligibility]
