format: 1
title: Outdoor Lighting Service
class: lighting
source: psc-6
effective: unknown
known_through: 1978-05-16

inputs:
  lamps: {type: list, label: Wattage of each mercury fixture, unit: W, required: yes}
  poles: {type: number, label: Wood poles added, min: 0, whole: yes}

charges:
  - id: lamps
    label: Lighting fixtures
    cite: {section: Rate per fixture, line: 1779}
    amount:
      each: lamps
      bands:
        - from: {value: 100, label: least wattage, line: 1781}
          up_to: {value: 200, label: small lamp limit, line: 1781}
          then: {value: 3.50, label: small lamp price, line: 1794}
        - up_to: {value: 450, label: medium lamp limit, line: 1782}
          then: {value: 5.50, label: medium lamp price, line: 1796}
        - up_to: {value: 1200, label: large lamp limit, line: 1783}
          then: {value: 8.50, label: large lamp price, line: 1797}
  - id: poles
    label: Added poles
    cite: {section: Conditions of service, line: 1804}
    per: poles
    unit: pole
    price: {value: 0.50, line: 1805, as: "50C", evidence: repaired, why: the scan misread the cent sign}

fees:
  - {id: non-standard-installation, label: Non-standard installation, at_cost: yes, cite: {section: Conditions of service, line: 1812}}

gross:
  percent: 5%
  after_days: 15
  cite: {section: Terms of payment, line: 1819, evidence: inferred, why: the figures are lost; every legible sheet of either generation gives 5% and 15 days}

notes:
  - id: several-poles
    when: {quantity: poles, above: one}
    text: The sheet prices one added pole. Each further pole is billed at the same price.
    cite: {section: Conditions of service, line: 1804}

terms:
  - text: "Lighting runs from dusk to dawn, for a term of five years or more."
    cite: {section: Availability, line: 1788}
  - text: "The cooperative supplies equipment and energy, and replaces lamps unless they were wilfully damaged."
    cite: {section: Conditions of service, line: 1802}
