format: 1
title: "Farm and Home Service, Time of Day, Option B"
class: residential
source: openei
effective: {value: 2012-06-01, section: startdate}
known_through: 2017-03-19
replaced:
  by: 2017-03-20
  source: openei-2017
  evidence: "the record of this option ends on 19 March 2017, and OpenEI has new prices for Farm and Home Service from 20 March"

sources:
  openei:
    title: "OpenEI record 539fc229ec4f024c27d8aebb, A-5 time of day, option B"
    issuer: OpenEI Utility Rate Database
    url: "https://openei.org/apps/USURDB/rate/view/539fc229ec4f024c27d8aebb"
  openei-2017:
    title: "OpenEI record 58e3eb755457a323253d4588, A-5 farm and home"
    issuer: OpenEI Utility Rate Database
    url: "https://openei.org/apps/USURDB/rate/view/58e3eb755457a323253d4588"

readings:
  tod_clock:
    default: local
    options: [local, standard]
    why: "The record names no clock, so the default follows the local one. A meter may instead have kept UTC-5 through the summer."
  offpeak_price:
    default: recorded
    options: [recorded, option-a]
    why: "The record has $0.0536. Option A has the same customer charge, on-peak price and winter hours, but $0.05634, so a digit may have been dropped."

time_of_use:
  clock: {by: tod_clock, table: {local: local, standard: "-05:00"}}
  cite: {section: energyweekdayschedule and energyweekendschedule}
  periods:
    - id: peak
      label: On-peak hours
      windows:
        - {months: [oct, nov, dec, jan, feb, mar, apr], from: "07:00", to: "12:00"}
        - {months: [oct, nov, dec, jan, feb, mar, apr], from: "17:00", to: "22:00"}
    - id: summer
      label: All hours from May to September
      windows:
        - {months: [may, jun, jul, aug, sep]}
    - id: offpeak
      label: Off-peak hours

net_metering:
  true_up: never
  cite:
    section: usenetmetering
    evidence: inferred
    why: "the record allows net metering but gives no terms, so each period banks its own kWh and they never lapse"

charges:
  - id: customer
    label: Customer charge
    cite: {section: fixedmonthlycharge}
    amount: 11.60
  - id: energy-peak
    label: "Energy, on-peak"
    cite: {section: energyratestructure}
    per: net_kwh_peak
    price: 0.10117
  - id: energy-offpeak
    label: "Energy, off-peak"
    cite: {section: energyratestructure}
    per: net_kwh_offpeak
    price:
      by: offpeak_price
      table:
        recorded: {value: 0.0536, label: off-peak price as recorded}
        option-a: {value: 0.05634, label: off-peak price of option A, evidence: inferred, why: the two options share their other winter figures}
  - id: energy-summer
    label: "Energy, May to September"
    cite: {section: energyratestructure}
    per: net_kwh_summer
    price: 0.07952

notes:
  - id: second-hand
    text: "These figures are second-hand, from OpenEI's Utility Rate Database, and were not checked against the cooperative's sheet. The record has no fuel adjustment, so none is billed, though A-5 had one in 1978 and in 2017."
    cite: {section: source}
  - id: suspect-price
    when: [{input: offpeak_price, is: recorded}, {quantity: kwh_offpeak, above: zero}]
    text: "The off-peak price of $0.0536 may be a slip for option A's $0.05634. Set offpeak_price=option-a to bill that."
    cite: {section: energyratestructure}

terms:
  - text: "For farms and homes, single phase, at secondary voltage."
    cite: {section: "name, phasewiring and voltagecategory"}
