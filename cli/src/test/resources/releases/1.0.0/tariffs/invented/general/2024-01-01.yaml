format: 1
title: General Service
source: urdb-invented0000000000000001
sources:
  urdb-invented0000000000000001:
    title: OpenEI Utility Rate Database record invented0000000000000001
    issuer: Invented Light and Power
effective: {value: 2024-01-01, section: startdate}

time_of_use:
  cite: {section: energyweekdayschedule and energyweekendschedule}
  periods:
    - id: p0
      label: Period 0
      windows:
        - {days: [mon, tue, wed, thu, fri], from: "00:00", to: "14:00"}
        - {days: [mon, tue, wed, thu, fri], from: "19:00", to: "24:00"}
        - {days: [sat, sun]}
    - id: p1
      label: Period 1
      windows:
        - {days: [mon, tue, wed, thu, fri], from: "14:00", to: "19:00"}

billing_demand:
  of: kw

net_metering:
  true_up: december
  cite: {section: dgrules, evidence: inferred, why: "the record does not say how long exported kWh are banked, or when they are settled"}

charges:
  - id: fixed
    label: Fixed charge
    cite: {section: fixedchargefirstmeter}
    amount: 25
  - id: energy-0
    label: "Energy, period 0"
    cite: {section: energyratestructure}
    per: net_kwh_p0
    price: {sum: [0.07, 0.005]}
  - id: energy-1
    label: "Energy, period 1"
    cite: {section: energyratestructure}
    per: net_kwh_p1
    price: 0.14
  - id: demand
    label: Demand
    cite: {section: flatdemandstructure}
    per: billing_kw
    price: 6.5

notes:
  - id: not-billed
    when: {quantity: surplus_kwh, above: zero}
    text: "The record has no single sell price for kWh still banked at the true-up, so they earn nothing."
    cite: {section: energyratestructure}

terms:
  - text: "sector: Commercial"
    cite: {section: sector}
