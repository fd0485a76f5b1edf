format: 1
title: "Mobile Home and RV Parks, Master-Metered"
class: master-metered
source: park-2015
effective: {value: 2015-12-25, section: Heading, line: 3}
known_through: 2015-12-25
read_day: {value: 24, section: Meter read, line: 18}

inputs:
  idle: {type: yes-no, label: Service disconnected for the period}
  in_challis: {type: yes-no, label: Delivery point inside the City of Challis}

billing_demand:
  window: 15m
  cite: {section: Billing demand, line: 22}
  round: {by: demand_rounding}

quantities:
  access_charge:
    label: Access charge
    is: 105.00
    cite: {section: Monthly charge, line: 29}

charges:
  - id: access
    label: Access charge
    cite: {section: Monthly charge, line: 29}
    unless: idle
    amount: access_charge
  - id: idle-fee
    label: Idle service fee
    cite: {section: Fees, line: 52}
    when: idle
    amount: access_charge
  - id: demand
    label: Demand charge
    cite: {section: Monthly charge, line: 29}
    unless: idle
    per: billing_kw
    price: 3.00
  - id: energy
    label: Energy charge
    cite: {section: Monthly charge, line: 29}
    unless: idle
    per: kwh
    price: 0.037
  - id: franchise
    label: City of Challis franchise fee
    cite: {section: Fees, line: 56}
    when: in_challis
    percent: 1%
    of: all

fees:
  - {id: membership, label: Membership, amount: 10.00, cite: {section: Fees, line: 41}}
  - {id: disconnect-notice, label: Disconnect notice, amount: 25.00, cite: {section: Fees, line: 42}}
  - {id: returned-check, label: Returned check, amount: 20.00, cite: {section: Fees, line: 43}}
  - {id: account-research, label: Account research or special handling, per_hour: 30.00, minimum: 10.00, cite: {section: Fees, line: 44}}
  - {id: outage, label: Outage caused by customer equipment, at_cost: yes, cite: {section: Fees, line: 45}}
  - {id: account-activation, label: Account activation, amount: 15.00, cite: {section: Fees, line: 46}}
  - {id: connect, label: Connection in office hours, amount: 25.00, cite: {section: Fees, line: 47}}
  - {id: connect-overtime, label: Connection in overtime hours, at_cost: yes, cite: {section: Fees, line: 48}}
  - {id: disconnect, label: Requested disconnection in office hours, amount: 0, cite: {section: Fees, line: 50}}
  - {id: disconnect-overtime, label: Requested disconnection in overtime hours, at_cost: yes, cite: {section: Fees, line: 51}}

refusals:
  - when:
      - idle
      - any:
          - [{given: kwh}, {quantity: kwh, above: zero}]
          - [{given: kw}, {quantity: kw, above: zero}]
    cause: The service is marked idle but shows use
    remedy: "Set idle to no for this period, or correct the use"
    cite: {section: Fees, line: 52}

terms:
  - text: "Rate 495, for single-phase domestic use in a master-metered park, with no motor above 10 hp."
    cite: {section: Applicability, line: 10}
  - text: "The minimum is the access charge, which every bill already carries."
    cite: {section: Minimum charge, line: 33}
  - text: A service that stays disconnected for twelve months may be retired.
    cite: {section: Abandoned service, line: 37}
  - text: Other fees may apply in special cases.
    cite: {section: Fees, line: 54}
