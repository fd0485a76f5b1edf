# OpenEI has a record for each class. They cite four sheets, but differ only in the monthly charge.
format: 1
title: Three Phase
class: general
source: openei
effective: {value: 2014-04-01, section: startdate}
# The day on which the records were last revised, but for a bulk edit in 2015.
known_through: 2014-07-21

sources:
  openei:
    title: "OpenEI's four three-phase records of April 2014"
    issuer: OpenEI Utility Rate Database
  openei-30kw:
    title: "OpenEI record 539fb58eec4f024bc1dbf62b, three phase, 0 to 30 kW"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539fb58eec4f024bc1dbf62b"
  openei-90kw:
    title: "OpenEI record 539fbe8fec4f024c27d887b3, three phase, 31 to 90 kW"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539fbe8fec4f024c27d887b3"
  openei-170kw:
    title: "OpenEI record 539fc0eeec4f024c27d8a1bd, three phase, 91 to 170 kW"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539fc0eeec4f024c27d8a1bd"
  openei-over-170kw:
    title: "OpenEI record 539f6bcdec4f024411eca16d, three phase, over 170 kW"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539f6bcdec4f024411eca16d"

inputs:
  # The records do not say which months' peak sets the class, so it is never taken from the bill's own demand.
  class_peak_kw: {type: number, label: Peak demand by which the cooperative classed the account, unit: kW, min: 0, required: yes}

billing_demand:
  cite: {section: flatdemandstructure}
  round: {by: demand_rounding}

charges:
  - id: access
    label: Monthly charge
    cite: {section: fixedchargefirstmeter}
    amount:
      by: class_peak_kw
      bands:
        - from: {value: 0, section: name, exempt: "demand is never negative, so a lower limit below 0 changes nothing"}
          up_to: {value: 30, section: name}
          then: {value: 95.00, label: "monthly charge, 0 to 30 kW"}
          cite: {source: openei-30kw, section: fixedchargefirstmeter}
        - from: {value: 31, section: name}
          up_to: {value: 90, section: name}
          then: {value: 385.00, label: "monthly charge, 31 to 90 kW"}
          cite: {source: openei-90kw, section: fixedchargefirstmeter}
        - from: {value: 91, section: name}
          up_to: {value: 170, section: name}
          then: {value: 475.00, label: "monthly charge, 91 to 170 kW"}
          cite: {source: openei-170kw, section: fixedchargefirstmeter}
        - then: {value: 581.00, label: "monthly charge, over 170 kW"}
          cite: {source: openei-over-170kw, section: fixedchargefirstmeter}
  - id: demand
    label: Demand charge
    cite: {section: flatdemandstructure}
    per: billing_kw
    price: 2.00
  - id: energy
    label: Energy charge
    cite: {section: energyratestructure}
    per: kwh
    price: 0.036

eligibility:
  - id: demand-size
    when: {quantity: class_peak_kw, above: 800}
    text: "The record for the top class has no upper limit, but the 2007 sheet puts a peak over 800 kW on salmon-river/large-commercial."
    cite: {source: large-2007, section: Applicability, line: 15}

notes:
  - id: second-hand
    text: "These figures are second-hand, from OpenEI's Utility Rate Database, and were not checked against the cooperative's sheet. The records have no minimum, fees or franchise fee, so none is billed."
    cite: {section: source}
  - id: demand-window
    text: "The records give no demand window, so demand is the kW given or the highest read. The cooperative's sheets for other schedules use 15 minutes, which hourly reads understate."
    cite: {section: flatdemandstructure}

terms:
  - text: For businesses with three-phase service.
    cite: {section: sector and name}
