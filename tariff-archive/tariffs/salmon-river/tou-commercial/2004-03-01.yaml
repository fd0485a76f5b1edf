format: 1
title: "Time of Use Commercial Service, Medium"
class: general
source: tou-2004
effective: {value: 2004-03-01, section: Heading, line: 3}
known_through: 2004-03-01
replaced:
  by: 2014-04-01
  source: openei-2014
  evidence: "a record that cites 3ptou.pdf keeps this sheet's $581 a month, but has $0.036 per kWh at all hours and $2.00 per kW, as salmon-river/three-phase does"

sources:
  openei-2014:
    title: "OpenEI record 539f6bcdec4f024411eca16d, three phase, over 170 kW"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539f6bcdec4f024411eca16d"

inputs:
  power_factor: {type: power-factor, label: Power factor measured under load}
  primary: {type: yes-no, label: Service at primary voltage}
  primary_discount: {type: percent, label: "Primary discount, for which the sheet names no figure"}
  in_challis: {type: yes-no, label: Delivery point inside the City of Challis}
  franchise_rate: {type: percent, label: "Franchise fee rate, for which the sheet names no figure"}

readings:
  llh_clock:
    default: standard
    options: [standard, local]
    why: "The sheet names Mountain Standard Time, so the default keeps UTC-7 through the summer. A meter may instead have followed the local clock."
  energy_lines:
    default: components
    options: [components, total]
    why: "The sheet defines the monthly charge as a sum of components, and also prints their total per kWh. The two can round differently."

time_of_use:
  clock: {by: llh_clock, table: {standard: "-07:00", local: local}}
  cite: {section: Type of service, line: 19}
  periods:
    - id: llh
      label: Light load hours
      windows:
        - {days: [mon, tue, wed, thu, fri, sat], from: "23:00", to: "07:00"}
        - {days: [sun]}
    - id: hlh
      label: High load hours

billing_demand:
  window: 15m
  cite: {section: Billing demand, line: 23}
  power_factor: {input: power_factor, below: 97%, cite: {section: Power factor, line: 27}}
  round: {by: demand_rounding}

quantities:
  total_price_llh:
    label: "Total per kWh, light load hours"
    is: 0.028
    cite: {section: Monthly charge, line: 79}
  total_price_hlh:
    label: "Total per kWh, high load hours"
    is: 0.036
    cite: {section: Monthly charge, line: 81}
  year_peak:
    label: Highest demand in twelve months
    is: {highest: kw, months: 12}
    cite: {section: Applicability, line: 15}

conditions:
  itemized: {input: energy_lines, is: components}

charges:
  - id: customer-service
    label: Customer service
    cite: {section: Monthly charge, line: 55}
    amount: 20.00
  - id: local-access
    label: Local access
    cite: {section: Monthly charge, line: 59}
    amount: 561.00
  - id: transmission
    label: Transmission
    cite: {section: Monthly charge, line: 65}
    when: itemized
    per: kwh
    price: 0.004
  - id: power-llh
    label: "Power, light load hours"
    cite: {section: Monthly charge, line: 69}
    when: itemized
    per: kwh_llh
    price: 0.013
  - id: power-hlh
    label: "Power, high load hours"
    cite: {section: Monthly charge, line: 71}
    when: itemized
    per: kwh_hlh
    price: 0.020
  - id: bpa-llh
    label: "BPA power cost adjustment, light load hours"
    cite: {section: Monthly charge, line: 75}
    when: itemized
    per: kwh_llh
    price: 0.011
  - id: bpa-hlh
    label: "BPA power cost adjustment, high load hours"
    cite: {section: Monthly charge, line: 77}
    when: itemized
    per: kwh_hlh
    price: 0.012
  - id: energy-llh
    label: "Energy, light load hours"
    cite: {section: Monthly charge, line: 79}
    unless: itemized
    per: kwh_llh
    price: total_price_llh
  - id: energy-hlh
    label: "Energy, high load hours"
    cite: {section: Monthly charge, line: 81}
    unless: itemized
    per: kwh_hlh
    price: total_price_hlh
  - id: demand
    label: Demand charge
    cite: {section: Monthly charge, line: 85}
    per: billing_kw
    price: 1.52
  - id: primary-discount
    label: Primary service discount
    cite: {section: Primary service, line: 47}
    when: {given: primary_discount}
    discount: primary_discount
    of: [transmission, power-llh, power-hlh, bpa-llh, bpa-hlh, energy-llh, energy-hlh, demand]
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum charge, line: 91}
    minimum: {lines: [customer-service, local-access]}
    of: all
  - id: franchise
    label: City of Challis franchise fee
    cite: {section: Fees, line: 112}
    when: in_challis
    percent:
      require: franchise_rate
      missing: The sheet lays a franchise fee on accounts in Challis but gives no rate
      remedy: Give franchise_rate; the 2015 and 2016 sheets print 1%
    of: all

totals:
  - {of: [customer-service, local-access], printed: 581.00, cite: {section: Monthly charge, line: 61}}
  - {of: [transmission, power-llh, bpa-llh], printed: total_price_llh, cite: {section: Monthly charge, line: 79}}
  - {of: [transmission, power-hlh, bpa-hlh], printed: total_price_hlh, cite: {section: Monthly charge, line: 81}}

fees:
  - {id: estimated-read, label: Estimated meter read, amount: 10.00, cite: {section: Fees, line: 95}}
  - {id: meter-read, label: Meter read, amount: 25.00, cite: {section: Fees, line: 96}}
  - {id: membership, label: Membership, amount: 10.00, cite: {section: Fees, line: 97}}
  - {id: disconnect-notice, label: Certified disconnect notice, amount: 20.00, cite: {section: Fees, line: 98}}
  - {id: returned-check, label: Returned check, amount: 20.00, cite: {section: Fees, line: 99}}
  - {id: account-research, label: Account research or special handling, per_hour: 30.00, minimum: 10.00, cite: {section: Fees, line: 100}}
  - {id: outage, label: Outage caused by customer equipment, at_cost: yes, cite: {section: Fees, line: 101}}
  - {id: account-establishment, label: Account establishment, amount: 10.00, cite: {section: Fees, line: 102}}
  - {id: connect, label: Connection in office hours, amount: 200.00, cite: {section: Fees, line: 103}}
  - {id: connect-overtime, label: Connection in overtime hours, amount: 200.00, at_cost: yes, cite: {section: Fees, line: 104}}
  - {id: disconnect-delinquency, label: Disconnection for delinquency, amount: 25.00, cite: {section: Fees, line: 106}}
  - {id: disconnect, label: Requested disconnection in office hours, amount: 0, cite: {section: Fees, line: 107}}
  - {id: disconnect-overtime, label: Requested disconnection in overtime hours, at_cost: yes, cite: {section: Fees, line: 108}}

eligibility:
  - id: demand-size
    when: {any: [{quantity: year_peak, below: 30}, {quantity: year_peak, above: 800}]}
    text: "This schedule is for a peak of 30 to 800 kW over twelve months, and the months billed here fall outside that."
    cite: {section: Applicability, line: 15}

refusals:
  - when: [primary, {not: {given: primary_discount}}]
    cause: The sheet grants a primary discount but names no figure
    remedy: "Give primary_discount, in percent"
    cite: {section: Primary service, line: 47}

terms:
  - text: Three-phase service through one meter at one delivery point.
    cite: {section: Type of service, line: 19}
  - text: "The member pays for the metering, which the cooperative then owns."
    cite: {section: Availability, line: 11}
  - text: The member protects three-phase motors against the loss of a phase.
    cite: {section: Phase protection, line: 31}
  - text: The member owns and maintains everything on the load side of the delivery point.
    cite: {section: Delivery point, line: 37}
  - text: Other fees may apply in special cases.
    cite: {section: Fees, line: 110}
