format: 1
name: "Salmon River Electric Cooperative, Inc."
zone: America/Boise
known_through: 2016-04-01

sources:
  tou-2004:
    title: Time of Use Commercial Service-Medium
    issuer: "Salmon River Electric Cooperative, Inc."
    date: 2004-01-21
    transcript: salmon-river-2004-tou-commercial.txt
    sha256: 831107270f81db4c8e40927460d06781693d0ef9778e84c84e7b5dd264d633a6
  large-2007:
    title: Large Commercial Service
    issuer: "Salmon River Electric Cooperative, Inc."
    date: 2006-12-20
    transcript: salmon-river-2007-large-commercial.txt
    sha256: 56b97a1b8fc1ff7e567e3a00de69891165f478ee50cf1a579847d2a00977b606
  park-2015:
    title: Mobile Home Parks/Recreational Vehicle (RV) Parks
    issuer: "Salmon River Electric Cooperative, Inc."
    date: 2015-09-16
    transcript: salmon-river-2015-rv-park.txt
    sha256: 80b1c327ac3a0c95f6bd9c8b78ad75c0a7af46563aa7ff262b42b842ae3c4c75
  irrigation-2016:
    title: Irrigation Three Phase Service
    issuer: "Salmon River Electric Cooperative, Inc."
    date: 2016-01-20
    transcript: salmon-river-2016-irrigation.txt
    sha256: fb5848d7c66d35c9f5e8ba15cbe579d1b90d41dca21d057f335eb126499b7bda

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
