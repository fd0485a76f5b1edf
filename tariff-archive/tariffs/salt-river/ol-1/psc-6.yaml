format: 1
title: Street Lighting Service
class: lighting
source: psc-6
effective: unknown
known_through: 1978-05-16

quantities:
  minimum_bill:
    label: Minimum bill
    is: 3.50
    cite: {section: Rate, line: 1858}

charges:
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 1838}
    per: kwh
    blocks:
      - {size: {value: 25, line: 1866}, flat: minimum_bill}
      - {size: {value: 25, line: 1867}, price: {value: 0.06, line: 1859}}
      - size: {value: 50, line: 1868}
        price: {value: 0.046, line: 1860, as: ",046", evidence: repaired, why: the scan read the decimal point as a comma}
      - size: {value: 100, line: 1870}
        price: {value: 0.035, line: 1861, as: ",035", evidence: repaired, why: the scan read the decimal point as a comma}
      - {size: {value: 300, line: 1871}, price: {value: 0.023, line: 1862}}
      - {size: {value: 500, line: 1872}, price: {value: 0.018, line: 1863}}
      - over: {value: 1000, line: 1874, as: "i,OOO", evidence: repaired, why: the scan read digits as letters}
        price: {value: 0.014, line: 1864}
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Rate, line: 1839}
    minimum: minimum_bill
    of: [energy]

fees:
  - {id: non-standard-installation, label: Non-standard installation, at_cost: yes, cite: {section: Conditions of service, line: 1890}}

gross:
  percent: 5%
  after_days: 15
  cite: {section: Terms of payment, evidence: inferred, why: the figures are lost; every legible sheet of either generation gives 5% and 15 days}

terms:
  - text: "Lighting runs from dusk to dawn, for a term of five years or more."
    cite: {section: Availability, line: 1831}
  - text: "The cooperative supplies equipment and energy, and replaces lamps unless they were wilfully damaged."
    cite: {section: Conditions of service, line: 1876}
