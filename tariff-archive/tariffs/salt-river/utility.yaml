format: 1
name: Salt River Rural Electric Cooperative Corporation
zone: America/New_York
known_through: 1978-05-17

sources:
  psc-7:
    title: Kentucky P.S.C. No. 7
    issuer: Salt River Rural Electric Cooperative Corporation
    case: 6986
    date: 1978-05-17
    transcript: salt-river-1978-case-6986.txt
    sha256: 104b6cccf724046d08c47b9a5a5e743f6802726298933ca0ada19b02f8f41a5e
  psc-6:
    title: "Undated sheets replaced in 1978, taken to be Kentucky P.S.C. No. 6"
    issuer: Salt River Rural Electric Cooperative Corporation
    transcript: salt-river-1978-case-6986.txt
    sha256: 104b6cccf724046d08c47b9a5a5e743f6802726298933ca0ada19b02f8f41a5e

readings:
  rounding:
    default: per-line
    options: [per-line, per-block, total-only]
    why: No sheet says where cents are rounded. Rounding each named charge once gives lines that add up to the total.
  rate_change:
    default: split
    options: [split, last-day]
    why: No sheet says how to bill a period that spans a change of rates. Splitting by days charges each rate only while it was in force.
  demand_rounding:
    default: none
    options: [none, 1, 0.1, 0.01]
    why: "No sheet rounds billing demand, so the default keeps it exact. The other options are steps in kW."

rounding: {by: rounding}
rate_change: {by: rate_change}
