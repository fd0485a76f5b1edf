format: 1
name: No. 6, the 18% guarantee is undiscounted, and monthly top-ups count toward it but fuel does not
basis: worked
tariff: salt-river/llp-1
allow_inferred: yes
inputs: {kwh: 1200, kw: 20, primary: yes, contract_kva: 600, line_investment: 50000, wholesale_fuel: 2.0, year_start: 1976-01}
bills:
  - from: 1976-01-01
    to: 1976-01-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-02-01
    to: 1976-02-29
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-03-01
    to: 1976-03-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-04-01
    to: 1976-04-30
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-05-01
    to: 1976-05-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-06-01
    to: 1976-06-30
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-07-01
    to: 1976-07-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-08-01
    to: 1976-08-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-09-01
    to: 1976-09-30
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-10-01
    to: 1976-10-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-11-01
    to: 1976-11-30
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1976-12-01
    to: 1976-12-31
    steps:
      - block = 50 x 20 = 1000
      - paid = 12 x 405.00 = 4860
    lines:
      - {id: demand, amount: 30.00, work: "20 x 1.50 = 30"}
      - {id: energy, amount: 26.20, work: "block x 0.023 + (1200 - block) x 0.016 = 26.2"}
      - {id: primary-discount, amount: -5.62, work: "-(30.00 + 26.20) x 10% = -5.62"}
      - {id: minimum, amount: 354.42, work: "round(0.75 x 600 x 90%) - (30.00 + 26.20 - 5.62) = 354.42"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
      - {id: annual-minimum, amount: 4140.00, work: "max(0, round(18% x 50000) - paid) = 4140"}
    total: 4547.40
