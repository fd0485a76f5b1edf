format: 1
title: "Farm and Home Service, Time of Day, Option A"
class: residential
source: openei
effective: {value: 2011-06-01, section: startdate}
known_through: 2017-03-19
replaced:
  by: 2017-03-20
  source: openei-2017
  evidence: "the record of this option ends on 20 March 2017, and OpenEI has new prices for Farm and Home Service from 20 March"

sources:
  openei:
    title: "OpenEI record 539fc908ec4f024d2f53ecde, A-5 time of day, option A"
    issuer: OpenEI Utility Rate Database
    url: "https://openei.org/apps/USURDB/rate/view/539fc908ec4f024d2f53ecde"
  openei-2017:
    title: "OpenEI record 58e3eb755457a323253d4588, A-5 farm and home"
    issuer: OpenEI Utility Rate Database
    url: "https://openei.org/apps/USURDB/rate/view/58e3eb755457a323253d4588"

readings:
  tod_clock:
    default: local
    options: [local, standard]
    why: "The record names no clock, so the default follows the local one. A meter may instead have kept UTC-5 through the summer."

time_of_use:
  clock: {by: tod_clock, table: {local: local, standard: "-05:00"}}
  cite: {section: energyweekdayschedule and energyweekendschedule}
  periods:
    - id: peak
      label: On-peak hours
      windows:
        - {months: [oct, nov, dec, jan, feb, mar, apr], from: "07:00", to: "12:00"}
        - {months: [oct, nov, dec, jan, feb, mar, apr], from: "17:00", to: "22:00"}
        - {months: [may, jun, jul, aug, sep], from: "10:00", to: "22:00"}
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
    price: 0.05634

notes:
  - id: second-hand
    text: "These figures are second-hand, from OpenEI's Utility Rate Database, and were not checked against the cooperative's sheet. The record has no fuel adjustment, so none is billed, though A-5 had one in 1978 and in 2017."
    cite: {section: source}

terms:
  - text: "For farms and homes, single phase, at secondary voltage."
    cite: {section: "name, phasewiring and voltagecategory"}
