# OpenEI has a record for each size of service. All eight cite spcom.pdf, and differ only in the monthly charge.
format: 1
title: Single Phase Commercial
class: commercial
source: openei
effective: {value: 2014-04-01, section: startdate}
# The day on which the records were last revised, but for a bulk edit in 2015.
known_through: 2014-07-21

sources:
  openei:
    title: "OpenEI's eight single-phase commercial records of April 2014"
    issuer: OpenEI Utility Rate Database
  openei-200a:
    title: "OpenEI record 539fc888ec4f024d2f53e7de, single-phase commercial, 0 to 200 A"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539fc888ec4f024d2f53e7de"
  openei-400a:
    title: "OpenEI record 539fc829ec4f024d2f53e388, single-phase commercial, 201 to 400 A"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539fc829ec4f024d2f53e388"
  openei-600a:
    title: "OpenEI record 539fc1a7ec4f024c27d8a963, single-phase commercial, 401 to 600 A"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539fc1a7ec4f024c27d8a963"
  openei-800a:
    title: "OpenEI record 539fc91cec4f024d2f53ee14, single-phase commercial, 601 to 800 A"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539fc91cec4f024d2f53ee14"
  openei-1000a:
    title: "OpenEI record 539fc9c4ec4f024d2f53f4f0, single-phase commercial, 801 to 1,000 A"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539fc9c4ec4f024d2f53f4f0"
  openei-1200a:
    title: "OpenEI record 539fbe57ec4f024c27d885a7, single-phase commercial, 1,001 to 1,200 A"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539fbe57ec4f024c27d885a7"
  openei-1400a:
    title: "OpenEI record 539f737dec4f024411ecfd69, single-phase commercial, 1,201 to 1,400 A"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539f737dec4f024411ecfd69"
  openei-1600a:
    title: "OpenEI record 539f6dedec4f024411ecbbe3, single-phase commercial, 1,401 to 1,600 A"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/539f6dedec4f024411ecbbe3"

inputs:
  service_amps: {type: number, label: Size of the service, unit: A, min: 0, required: yes}

charges:
  - id: access
    label: Monthly charge
    cite: {section: fixedchargefirstmeter}
    amount:
      by: service_amps
      bands:
        - from: {value: 0, section: name, exempt: "a size is never negative, so a lower limit below 0 changes nothing"}
          up_to: {value: 200, section: name}
          then: {value: 52.00, label: "monthly charge, 0 to 200 A"}
          cite: {source: openei-200a, section: fixedchargefirstmeter}
        - from: {value: 201, section: name}
          up_to: {value: 400, section: name}
          then: {value: 77.00, label: "monthly charge, 201 to 400 A"}
          cite: {source: openei-400a, section: fixedchargefirstmeter}
        - from: {value: 401, section: name}
          up_to: {value: 600, section: name}
          then: {value: 102.00, label: "monthly charge, 401 to 600 A"}
          cite: {source: openei-600a, section: fixedchargefirstmeter}
        - from: {value: 601, section: name}
          up_to: {value: 800, section: name}
          then: {value: 127.00, label: "monthly charge, 601 to 800 A"}
          cite: {source: openei-800a, section: fixedchargefirstmeter}
        - from: {value: 801, section: name}
          up_to: {value: 1000, section: name}
          then: {value: 152.00, label: "monthly charge, 801 to 1,000 A"}
          cite: {source: openei-1000a, section: fixedchargefirstmeter}
        - from: {value: 1001, section: name}
          up_to: {value: 1200, section: name}
          then: {value: 177.00, label: "monthly charge, 1,001 to 1,200 A"}
          cite: {source: openei-1200a, section: fixedchargefirstmeter}
        - from: {value: 1201, section: name}
          up_to: {value: 1400, section: name}
          then: {value: 202.00, label: "monthly charge, 1,201 to 1,400 A"}
          cite: {source: openei-1400a, section: fixedchargefirstmeter}
        - from: {value: 1401, section: name}
          up_to: {value: 1600, section: name}
          then: {value: 227.00, label: "monthly charge, 1,401 to 1,600 A"}
          cite: {source: openei-1600a, section: fixedchargefirstmeter}
  - id: energy
    label: Energy charge
    cite: {section: energyratestructure}
    per: kwh
    price: 0.043

notes:
  - id: second-hand
    text: "These figures are second-hand, from OpenEI's Utility Rate Database, and were not checked against the cooperative's sheet. The records have no minimum, fees or franchise fee, so none is billed."
    cite: {section: source}

terms:
  - text: For businesses with single-phase service.
    cite: {section: sector and phasewiring}
