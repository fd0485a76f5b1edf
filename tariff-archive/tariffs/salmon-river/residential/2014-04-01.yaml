# OpenEI has a record for each size of service. All five cite spres.pdf, and differ only in the monthly charge.
format: 1
title: Single Phase Residential
class: residential
source: openei
effective: {value: 2014-04-01, section: startdate}
# The day on which the records were last revised, but for a bulk edit in 2015.
known_through: 2014-07-21

sources:
  openei:
    title: "OpenEI's five residential records of April 2014"
    issuer: OpenEI Utility Rate Database
  openei-200a:
    title: "OpenEI record 539f71d5ec4f024411ecea49, residential, 0 to 200 A"
    issuer: OpenEI Utility Rate Database
    url: "https://openei.org/apps/USURDB/rate/view/539f71d5ec4f024411ecea49"
  openei-400a:
    title: "OpenEI record 539fbf21ec4f024c27d88e3d, residential, 201 to 400 A"
    issuer: OpenEI Utility Rate Database
    url: "https://openei.org/apps/USURDB/rate/view/539fbf21ec4f024c27d88e3d"
  openei-600a:
    title: "OpenEI record 539fb9fdec4f024bc1dc28dd, residential, 401 to 600 A"
    issuer: OpenEI Utility Rate Database
    url: "https://openei.org/apps/USURDB/rate/view/539fb9fdec4f024bc1dc28dd"
  openei-800a:
    title: "OpenEI record 539fba7bec4f024bc1dc2e87, residential, 601 to 800 A"
    issuer: OpenEI Utility Rate Database
    url: "https://openei.org/apps/USURDB/rate/view/539fba7bec4f024bc1dc2e87"
  openei-1000a:
    title: "OpenEI record 539fbaafec4f024bc1dc30e3, residential, 801 to 1,000 A"
    issuer: OpenEI Utility Rate Database
    url: "https://openei.org/apps/USURDB/rate/view/539fbaafec4f024bc1dc30e3"

inputs:
  service_amps: {type: number, label: Size of the service, unit: A, min: 0, required: yes}

charges:
  - id: access
    label: Monthly charge
    cite: {section: fixedmonthlycharge}
    amount:
      by: service_amps
      bands:
        - from: {value: 0, section: name, exempt: "a size is never negative, so a lower limit below 0 changes nothing"}
          up_to: {value: 200, section: name}
          then: {value: 33.00, label: "monthly charge, 0 to 200 A"}
          cite: {source: openei-200a, section: fixedmonthlycharge}
        - from: {value: 201, section: name}
          up_to: {value: 400, section: name}
          then: {value: 48.00, label: "monthly charge, 201 to 400 A"}
          cite: {source: openei-400a, section: fixedmonthlycharge}
        - from: {value: 401, section: name}
          up_to: {value: 600, section: name}
          then: {value: 63.00, label: "monthly charge, 401 to 600 A"}
          cite: {source: openei-600a, section: fixedmonthlycharge}
        - from: {value: 601, section: name}
          up_to: {value: 800, section: name}
          then: {value: 78.00, label: "monthly charge, 601 to 800 A"}
          cite: {source: openei-800a, section: fixedmonthlycharge}
        - from: {value: 801, section: name}
          up_to: {value: 1000, section: name}
          then: {value: 93.00, label: "monthly charge, 801 to 1,000 A"}
          cite: {source: openei-1000a, section: fixedmonthlycharge}
  - id: energy
    label: Energy charge
    cite: {section: energyratestructure}
    per: kwh
    price: 0.056

notes:
  - id: second-hand
    text: "These figures are second-hand, from OpenEI's Utility Rate Database, and were not checked against the cooperative's sheet. The records have no minimum, fees or franchise fee, so none is billed."
    cite: {section: source}

terms:
  - text: For homes with single-phase service.
    cite: {section: sector and phasewiring}
