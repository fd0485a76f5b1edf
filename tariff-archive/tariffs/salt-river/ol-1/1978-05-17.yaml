format: 1
title: Street Lighting Service
class: lighting
source: psc-7
effective: {value: 1978-05-17, section: Date effective, line: 885, evidence: repaired, why: the date is lost here; every dated sheet of the filing gives 17 May 1978}
known_through: 1978-05-17

quantities:
  minimum_bill:
    label: Minimum bill
    is: 4.00
    cite: {section: Rate, line: 855}

charges:
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 852}
    per: kwh
    blocks:
      - {size: {value: 25, line: 855}, flat: minimum_bill}
      - {size: {value: 25, line: 856}, price: {value: 0.0681, line: 856}}
      - {size: {value: 50, line: 857}, price: {value: 0.0522, line: 857}}
      - {size: {value: 100, line: 858}, price: {value: 0.0397, line: 858}}
      - size: {value: 300, line: 859}
        price: {value: 0.0261, line: 859, as: ",0261", evidence: repaired, why: the scan read the decimal point as a comma}
      - {size: {value: 500, line: 860}, price: {value: 0.0204, line: 860}}
      - over: {value: 1000, line: 861}
        price: {value: 0.0160, line: 861, as: ",0160", evidence: repaired, why: the scan read the decimal point as a comma}
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Rate, line: 855}
    minimum: minimum_bill
    of: [energy]

fees:
  - {id: non-standard-installation, label: Non-standard installation, at_cost: yes, cite: {section: Conditions of service, line: 873}}

gross:
  percent: 5%
  after_days: {value: 15, line: 880}
  cite: {section: Terms of payment, line: 879}

terms:
  - text: "Lighting runs from dusk to dawn, for a term of five years or more."
    cite: {section: Availability, line: 829}
  - text: "The cooperative supplies equipment and energy, and replaces lamps unless they were wilfully damaged."
    cite: {section: Conditions of service, line: 866}
