format: 1
name: No. 7, the 18% guarantee is undiscounted, and monthly top-ups count toward it but fuel does not
basis: worked
tariff: salt-river/llp-1
inputs: {kwh: 1200, kw: 20, primary: yes, contract_kva: 600, line_investment: 50000, wholesale_fuel: 2.0, year_start: 1979-01}
bills:
  - from: 1979-01-01
    to: 1979-01-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-02-01
    to: 1979-02-28
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-03-01
    to: 1979-03-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-04-01
    to: 1979-04-30
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-05-01
    to: 1979-05-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-06-01
    to: 1979-06-30
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-07-01
    to: 1979-07-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-08-01
    to: 1979-08-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-09-01
    to: 1979-09-30
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-10-01
    to: 1979-10-31
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-11-01
    to: 1979-11-30
    steps:
      - block = 50 x 20 = 1000
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
    total: 407.40
  - from: 1979-12-01
    to: 1979-12-31
    steps:
      - block = 50 x 20 = 1000
      - paid = 12 x 405.00 = 4860
    lines:
      - {id: demand, amount: 35.00, work: "20 x 1.75 = 35"}
      - {id: energy, amount: 29.74, work: "block x 0.0261 + (1200 - block) x 0.0182 = 29.74"}
      - {id: primary-discount, amount: -6.47, work: "-(35.00 + 29.74) x 10% = -6.474"}
      - {id: minimum, amount: 346.73, work: "round(0.75 x 600 x 90%) - (35.00 + 29.74 - 6.47) = 346.73"}
      - {id: fuel, amount: 2.40, work: "1200 x 2.0 / 1000 = 2.4"}
      - {id: annual-minimum, amount: 4140.00, work: "max(0, round(18% x 50000) - paid) = 4140"}
    total: 4547.40
