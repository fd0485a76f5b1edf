format: 1
title: Outdoor Lighting Service
class: lighting
source: psc-7
effective: {value: 1978-05-17, section: Date effective, line: 815}
known_through: 1978-05-17

inputs:
  lamps: {type: list, label: Wattage of each mercury fixture, unit: W, required: yes}
  poles: {type: number, label: Wood poles added, min: 0, whole: yes}

charges:
  - id: lamps
    label: Lighting fixtures
    cite: {section: Rate per fixture, line: 752}
    amount:
      each: lamps
      bands:
        - from: {value: 100, label: least wattage, line: 761}
          up_to: {value: 200, label: small lamp limit, line: 761}
          then: {value: 4.05, label: small lamp price, line: 766}
        - up_to: {value: 400, label: medium lamp limit, line: 762}
          then: {value: 6.25, label: medium lamp price, line: 768}
        - up_to: {value: 1200, label: large lamp limit, line: 763}
          then: {value: 9.65, label: large lamp price, line: 769}
  - id: poles
    label: Added poles
    cite: {section: Conditions of service, line: 775}
    per: poles
    unit: pole
    price: {value: 0.50, line: 779, as: "50@", evidence: repaired, why: the scan misread the cent sign}

fees:
  - {id: non-standard-installation, label: Non-standard installation, at_cost: yes, cite: {section: Conditions of service, line: 791}}

gross:
  percent: 5%
  after_days: {value: 15, line: 806}
  cite: {section: Terms of payment, line: 804}

notes:
  - id: several-poles
    when: {quantity: poles, above: one}
    text: The sheet prices one added pole. Each further pole is billed at the same price.
    cite: {section: Conditions of service, line: 775}

terms:
  - text: "Lighting runs from dusk to dawn, for a term of five years or more."
    cite: {section: Availability, line: 747}
  - text: "The cooperative supplies equipment and energy, and replaces lamps unless they were wilfully damaged."
    cite: {section: Conditions of service, line: 773}
