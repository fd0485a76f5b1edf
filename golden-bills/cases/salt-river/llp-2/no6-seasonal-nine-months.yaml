format: 1
name: No. 6, a tenth month of use within twelve draws a note on a seasonal account
basis: worked
tariff: salt-river/llp-2
allow_inferred: yes
inputs: {seasonal: yes, year_start: 1976-01}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    inputs: {kwh: 15000, kw: 600}
    lines:
      - {id: demand, amount: 900.00, work: "600 x 1.50 = 900"}
      - {id: energy, amount: 405.00, work: "15000 x 0.027 = 405"}
    total: 1305.00
  - from: 1976-02-01
    to: 1976-02-29
    inputs: {kwh: 15000, kw: 600}
    lines:
      - {id: demand, amount: 900.00, work: "600 x 1.50 = 900"}
      - {id: energy, amount: 405.00, work: "15000 x 0.027 = 405"}
    total: 1305.00
  - from: 1976-03-01
    to: 1976-03-31
    inputs: {kwh: 15000, kw: 600}
    lines:
      - {id: demand, amount: 900.00, work: "600 x 1.50 = 900"}
      - {id: energy, amount: 405.00, work: "15000 x 0.027 = 405"}
    total: 1305.00
  - from: 1976-04-01
    to: 1976-04-30
    inputs: {kwh: 15000, kw: 600}
    lines:
      - {id: demand, amount: 900.00, work: "600 x 1.50 = 900"}
      - {id: energy, amount: 405.00, work: "15000 x 0.027 = 405"}
    total: 1305.00
  - from: 1976-05-01
    to: 1976-05-31
    inputs: {kwh: 15000, kw: 600}
    lines:
      - {id: demand, amount: 900.00, work: "600 x 1.50 = 900"}
      - {id: energy, amount: 405.00, work: "15000 x 0.027 = 405"}
    total: 1305.00
  - from: 1976-06-01
    to: 1976-06-30
    inputs: {kwh: 15000, kw: 600}
    lines:
      - {id: demand, amount: 900.00, work: "600 x 1.50 = 900"}
      - {id: energy, amount: 405.00, work: "15000 x 0.027 = 405"}
    total: 1305.00
  - from: 1976-07-01
    to: 1976-07-31
    inputs: {kwh: 15000, kw: 600}
    lines:
      - {id: demand, amount: 900.00, work: "600 x 1.50 = 900"}
      - {id: energy, amount: 405.00, work: "15000 x 0.027 = 405"}
    total: 1305.00
  - from: 1976-08-01
    to: 1976-08-31
    inputs: {kwh: 15000, kw: 600}
    lines:
      - {id: demand, amount: 900.00, work: "600 x 1.50 = 900"}
      - {id: energy, amount: 405.00, work: "15000 x 0.027 = 405"}
    total: 1305.00
  - from: 1976-09-01
    to: 1976-09-30
    inputs: {kwh: 15000, kw: 600}
    lines:
      - {id: demand, amount: 900.00, work: "600 x 1.50 = 900"}
      - {id: energy, amount: 405.00, work: "15000 x 0.027 = 405"}
    total: 1305.00
    no_notes: [eligibility]
  - from: 1976-10-01
    to: 1976-10-31
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1976-11-01
    to: 1976-11-30
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 1976-12-01
    to: 1976-12-31
    inputs: {kwh: 15000, kw: 600}
    lines:
      - {id: demand, amount: 900.00, work: "600 x 1.50 = 900"}
      - {id: energy, amount: 405.00, work: "15000 x 0.027 = 405"}
    total: 1305.00
    notes: [eligibility]
  - from: 1977-01-01
    to: 1977-01-31
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
    no_notes: [eligibility]
