format: 1
title: Large Commercial Service
class: general
source: large-2007
effective: {value: 2007-01-01, section: Heading, line: 3}
known_through: 2007-01-01

inputs:
  power_factor: {type: power-factor, label: Power factor measured under load}
  primary: {type: yes-no, label: Service at primary voltage}
  primary_discount: {type: percent, label: "Primary discount, for which the sheet names no figure"}
  in_challis: {type: yes-no, label: Delivery point inside the City of Challis}
  franchise_rate: {type: percent, label: "Franchise fee rate, for which the sheet names no figure"}

readings:
  energy_lines:
    default: components
    options: [components, total]
    why: "The sheet defines the monthly charge as a sum of components, and also prints their total per kWh. The two can round differently."

billing_demand:
  window: 15m
  cite: {section: Billing demand, line: 23}
  power_factor: {input: power_factor, below: 97%, cite: {section: Power factor, line: 27}}
  round: {by: demand_rounding}

quantities:
  total_price:
    label: Total per kWh
    is: 0.0371
    cite: {section: Monthly charge, line: 75}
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
    amount: 132.00
  - id: local-access
    label: Local access
    cite: {section: Monthly charge, line: 59}
    amount: 10463.42
  - id: transmission
    label: Transmission
    cite: {section: Monthly charge, line: 65}
    when: itemized
    per: kwh
    price: 0.004
  - id: power
    label: Power
    cite: {section: Monthly charge, line: 69}
    when: itemized
    per: kwh
    price: 0.021
  - id: bpa
    label: BPA power cost adjustment
    cite: {section: Monthly charge, line: 73}
    when: itemized
    per: kwh
    price: 0.0121
  - id: energy
    label: Energy
    cite: {section: Monthly charge, line: 75}
    unless: itemized
    per: kwh
    price: total_price
  - id: demand
    label: Demand charge
    cite: {section: Monthly charge, line: 79}
    per: billing_kw
    price: 2.76
  - id: primary-discount
    label: Primary service discount
    cite: {section: Primary service, line: 47}
    when: {given: primary_discount}
    discount: primary_discount
    of: [transmission, power, bpa, energy, demand]
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum charge, line: 85}
    minimum: {lines: [customer-service, local-access]}
    of: all
  - id: franchise
    label: City of Challis franchise fee
    cite: {section: Fees, line: 105}
    when: in_challis
    percent:
      require: franchise_rate
      missing: "The other sheets lay a franchise fee on all members in Challis, but this one gives no rate"
      remedy: Give franchise_rate; the 2015 and 2016 sheets print 1%
    of: all

totals:
  - {of: [customer-service, local-access], printed: 10595.42, cite: {section: Monthly charge, line: 61}}
  - {of: [transmission, power, bpa], printed: total_price, cite: {section: Monthly charge, line: 75}}

fees:
  - {id: estimated-read, label: Estimated meter read, amount: 10.00, cite: {section: Fees, line: 89}}
  - {id: meter-read, label: Meter read, amount: 25.00, cite: {section: Fees, line: 90}}
  - {id: membership, label: Membership, amount: 10.00, cite: {section: Fees, line: 91}}
  - {id: disconnect-notice, label: Certified disconnect notice, amount: 20.00, cite: {section: Fees, line: 92}}
  - {id: returned-check, label: Returned check, amount: 20.00, cite: {section: Fees, line: 93}}
  - {id: account-research, label: Account research or special handling, per_hour: 30.00, minimum: 10.00, cite: {section: Fees, line: 94}}
  - {id: outage, label: Outage caused by customer equipment, at_cost: yes, cite: {section: Fees, line: 95}}
  - {id: account-establishment, label: Account establishment, amount: 10.00, cite: {section: Fees, line: 96}}
  - {id: connect, label: Connection in office hours, amount: 25.00, cite: {section: Fees, line: 97}}
  - {id: connect-overtime, label: Connection in overtime hours, amount: 25.00, at_cost: yes, cite: {section: Fees, line: 98}}
  - {id: reconnect, label: Reconnection, amount: 200.00, cite: {section: Fees, line: 99}}
  - {id: disconnect-delinquency, label: Disconnection for delinquency, amount: 25.00, cite: {section: Fees, line: 101}}
  - {id: disconnect, label: Requested disconnection in office hours, amount: 0, cite: {section: Fees, line: 102}}
  - {id: disconnect-overtime, label: Requested disconnection in overtime hours, at_cost: yes, cite: {section: Fees, line: 103}}

eligibility:
  - id: demand-size
    when: {quantity: year_peak, at_most: 800}
    text: "This schedule needs a demand above 800 kW in one of the last twelve months, and none billed here has it."
    cite: {section: Applicability, line: 15}

refusals:
  - when: [primary, {not: {given: primary_discount}}]
    cause: The sheet grants a primary discount but names no figure
    remedy: "Give primary_discount, in percent"
    cite: {section: Primary service, line: 47}

terms:
  - text: Three-phase service through one meter at one delivery point.
    cite: {section: Type of service, line: 19}
  - text: The member protects three-phase motors against the loss of a phase.
    cite: {section: Phase protection, line: 31}
  - text: The member owns and maintains everything on the load side of the delivery point.
    cite: {section: Delivery point, line: 37}
  - text: Other fees may apply in special cases.
    cite: {section: Fees, line: 105}
