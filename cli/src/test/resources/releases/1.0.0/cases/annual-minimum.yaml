format: 1
name: hall salt-river/e-3
basis: snapshot
tariff: salt-river/e-3
bills:
  - from: 1979-01-01
    to: 1979-01-31
    inputs: {kwh: 0, transformer_kva: 25, year_start: 1979-01}
    lines: []
    total: 0.00
    gross: {amount: 0.00, after_days: 15}
    inferred: no
    notes: [beyond-archive]
  - from: 1979-02-01
    to: 1979-02-28
    inputs: {kwh: 0, transformer_kva: 25, year_start: 1979-01}
    lines: []
    total: 0.00
    gross: {amount: 0.00, after_days: 15}
    inferred: no
    notes: [beyond-archive]
  - from: 1979-03-01
    to: 1979-03-31
    inputs: {kwh: 0, transformer_kva: 25, year_start: 1979-01}
    lines: []
    total: 0.00
    gross: {amount: 0.00, after_days: 15}
    inferred: no
    notes: [beyond-archive]
  - from: 1979-04-01
    to: 1979-04-30
    inputs: {kwh: 200, transformer_kva: 25, year_start: 1979-01}
    lines:
      - {id: energy, amount: 12.28, work: 12.2825 = 12.2825}
    total: 12.28
    gross: {amount: 12.89, after_days: 15}
    inferred: no
    notes: [beyond-archive, input-absent]
  - from: 1979-05-01
    to: 1979-05-31
    inputs: {kwh: 0, transformer_kva: 25, year_start: 1979-01}
    lines: []
    total: 0.00
    gross: {amount: 0.00, after_days: 15}
    inferred: no
    notes: [beyond-archive]
  - from: 1979-06-01
    to: 1979-06-30
    inputs: {kwh: 0, transformer_kva: 25, year_start: 1979-01}
    lines: []
    total: 0.00
    gross: {amount: 0.00, after_days: 15}
    inferred: no
    notes: [beyond-archive]
  - from: 1979-07-01
    to: 1979-07-31
    inputs: {kwh: 0, transformer_kva: 25, year_start: 1979-01}
    lines: []
    total: 0.00
    gross: {amount: 0.00, after_days: 15}
    inferred: no
    notes: [beyond-archive]
  - from: 1979-08-01
    to: 1979-08-31
    inputs: {kwh: 0, transformer_kva: 25, year_start: 1979-01}
    lines: []
    total: 0.00
    gross: {amount: 0.00, after_days: 15}
    inferred: no
    notes: [beyond-archive]
  - from: 1979-09-01
    to: 1979-09-30
    inputs: {kwh: 0, transformer_kva: 25, year_start: 1979-01}
    lines: []
    total: 0.00
    gross: {amount: 0.00, after_days: 15}
    inferred: no
    notes: [beyond-archive]
  - from: 1979-10-01
    to: 1979-10-31
    inputs: {kwh: 0, transformer_kva: 25, year_start: 1979-01}
    lines: []
    total: 0.00
    gross: {amount: 0.00, after_days: 15}
    inferred: no
    notes: [beyond-archive]
  - from: 1979-11-01
    to: 1979-11-30
    inputs: {kwh: 0, transformer_kva: 25, year_start: 1979-01}
    lines: []
    total: 0.00
    gross: {amount: 0.00, after_days: 15}
    inferred: no
    notes: [beyond-archive]
  - from: 1979-12-01
    to: 1979-12-31
    inputs: {kwh: 200, transformer_kva: 25, year_start: 1979-01}
    lines:
      - {id: energy, amount: 12.28, work: 12.2825 = 12.2825}
      - {id: annual-minimum, amount: 23.44, work: 23.44 = 23.44}
    total: 35.72
    gross: {amount: 37.51, after_days: 15}
    inferred: no
    notes: [beyond-archive, input-absent]
