format: 1
name: A peak over 800 kW is billed in the top class, with a note
basis: worked
tariff: salmon-river/three-phase
bills:
  - from: 2014-04-01
    to: 2014-04-30
    inputs: {kwh: 200000, kw: 700, class_peak_kw: 800}
    lines:
      - {id: access, amount: 581.00, work: "581.00 = 581"}
      - {id: demand, amount: 1400.00, work: "700 x 2.00 = 1400"}
      - {id: energy, amount: 7200.00, work: "200000 x 0.036 = 7200"}
    total: 9181.00
    no_notes: [eligibility]
    notes: [second-hand]
  - from: 2014-05-01
    to: 2014-05-31
    inputs: {kwh: 200000, kw: 700, class_peak_kw: 800.5}
    lines:
      - {id: access, amount: 581.00, work: "581.00 = 581"}
      - {id: demand, amount: 1400.00, work: "700 x 2.00 = 1400"}
      - {id: energy, amount: 7200.00, work: "200000 x 0.036 = 7200"}
    total: 9181.00
    notes: [second-hand, eligibility]
