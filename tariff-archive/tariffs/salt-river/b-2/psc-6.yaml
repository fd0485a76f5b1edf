format: 1
title: Commercial and Small Power Service
class: [commercial, industrial]
source: psc-6
effective: unknown
known_through: 1978-05-16

inputs:
  transformer_kva: {type: number, label: Transformer capacity required, unit: kVA, min: 0}
  wholesale_fuel:
    type: number
    label: Wholesale fuel adjustment of the preceding month
    unit: mills per kWh
    if_absent: No wholesale fuel adjustment was given, so the bill has no fuel charge.
    months_back: {value: 1, section: Fuel adjustment clause, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
  temporary_kw: {type: number, label: Connected load of a temporary service, unit: kW, min: 0}
  seasonal: {type: yes-no, label: "Seasonal service, with an annual minimum in place of the monthly one"}
  line_investment: {type: number, label: Investment made to extend service, unit: dollars, min: 0}
  year_start: {type: month, label: First billing month of the year that an annual minimum covers}

readings:
  fuel_formula:
    default: excess
    options: [excess, whole]
    why: "The 1.5 mills can come off before or after the factor of 1.10. The words \"in excess of\" stand beside the wholesale adjustment, so the default takes them off first."
  fuel_and_minimum:
    default: on-top
    options: [on-top, counts]
    why: "The sheet does not say whether fuel counts toward a minimum. Fuel passes a wholesale cost through, so the default adds it afterwards."

quantities:
  minimum_bill:
    label: Minimum bill
    is: 3.50
    cite: {section: Minimum monthly charge, line: 1193}
  monthly_minimum:
    label: Monthly minimum
    is:
      sum:
        - minimum_bill
        - product:
            - excess: transformer_kva
              over: {value: 25, label: kVA included, line: 1194}
              round: up
            - {value: 0.75, label: price per added kVA, line: 1197, as: "75C", evidence: repaired, why: the scan misread the cent sign}
    cite: {section: Minimum monthly charge, line: 1193}
  fuel_factor:
    label: Fuel factor
    is: 1.10
    cite: {section: Fuel adjustment clause, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
  fuel_base:
    label: Fuel base in mills
    is: 1.5
    cite: {section: Fuel adjustment clause, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
  seasonal_minimum:
    label: Seasonal annual minimum
    is: {if: seasonal, then: {product: [{value: 12, label: months guaranteed}, monthly_minimum]}}
    cite: {section: Minimum annual charge for seasonal service, line: 1217}
  extension_minimum:
    label: Line extension guarantee
    is: {product: [line_investment, {value: 18%, label: annual share of the investment}]}
    cite: {section: Conditions of service, line: 1287}
  month_used:
    label: Month with use
    is: {if: {quantity: kwh, above: zero}, then: one, else: zero}

charges:
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 1167}
    per: kwh
    blocks:
      - {size: {value: 25, line: 1169}, flat: minimum_bill}
      - size: {value: 25, line: 1170}
        price: {value: 0.054, line: 1170, evidence: inferred, why: "lost; No. 7's 0.0613 less the 13.5% increase, to the nearest mill"}
      - {size: {value: 50, line: 1171}, price: {value: 0.043, line: 1171}}
      - {size: {value: 900, line: 1173}, price: {value: 0.031, line: 1173}}
      - size: {value: 2000, line: 1174}
        price: {value: 0.021, line: 1174, evidence: inferred, why: "lost; No. 7's 0.0240 less the 13.5% increase, to the nearest mill; a weak fit, since 0.021 would have become 0.0238"}
      - over: {value: 3000, line: 1175}
        price: {value: 0.016, line: 1175, evidence: inferred, why: "lost; No. 7's 0.0182 less the 13.5% increase, to the nearest mill"}
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum monthly charge, line: 1193}
    unless: seasonal
    minimum: monthly_minimum
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [energy]}
        counts: {lines: [energy, fuel]}
  - id: fuel
    label: Fuel adjustment
    cite: {section: Fuel adjustment clause, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
    per: kwh
    price_unit: mills
    price:
      by: fuel_formula
      table:
        excess: {product: [fuel_factor, {excess: wholesale_fuel, over: fuel_base}]}
        whole: {excess: {product: [fuel_factor, wholesale_fuel]}, over: fuel_base}
      round: {to: {value: 0.1, label: rounding step in mills}, mode: half-up}
  - id: temporary
    label: Temporary service
    cite: {section: Temporary service, line: 1225}
    per: {value: temporary_kw, round: up}
    unit: kW
    price: {value: 2.00, line: 1225, evidence: inferred, why: "cut off; No. 7's figure is borrowed, as the other adders did not change"}
  - id: annual-minimum
    label: Annual minimum shortfall
    cite: {section: Minimum annual charge for seasonal service; conditions of service, line: 1217}
    annual_minimum: {greatest: [seasonal_minimum, extension_minimum]}
    year_starts: year_start
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [energy, minimum]}
        counts: {lines: [energy, minimum, fuel]}

fees:
  - {id: temporary-connection, label: "Connecting and removing a temporary service, less salvage", at_cost: yes, cite: {section: Temporary service, line: 1242}}

gross:
  percent: 5%
  after_days: 15
  cite: {section: Terms of payment, evidence: inferred, why: the figures are lost; every legible sheet of either generation gives 5% and 15 days}

eligibility:
  - id: seasonal-months
    when:
      - seasonal
      - quantity: {total: month_used, months: {value: 12, evidence: inferred, why: the sheet says per year}}
        above: 9
    text: "Seasonal service is limited to nine months a year, and this account used energy in more."
    cite: {section: Minimum annual charge for seasonal service, line: 1212}
  - id: transformer-size
    when: {quantity: transformer_kva, above: 37.5}
    text: This schedule is limited to 37.5 kVA of transformer capacity; a larger load belongs on a large power schedule.
    cite: {section: Conditions of service, line: 1269, as: "37,5", evidence: repaired, why: the scan read the decimal point as a comma}

terms:
  - text: "For commercial, small industrial and three-phase farm use. A home on the same meter as a business is billed here too."
    cite: {section: Availability, line: 1124}
  - text: "The availability section limits service to 25 kVA, though the conditions of service allow 37.5 kVA."
    cite: {section: Availability, line: 1140}
  - text: "A temporary service may need a deposit, and pays in full for part of a month."
    cite: {section: Temporary service, line: 1227}
  - text: Motors above 10 hp must be three phase.
    cite: {section: Conditions of service, line: 1263}
