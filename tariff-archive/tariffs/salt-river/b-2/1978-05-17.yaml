format: 1
title: Commercial and Small Power Service
class: [commercial, industrial]
source: psc-7
effective: {value: 1978-05-17, section: Date effective, line: 304}
known_through: 1978-05-17
replaced:
  by: 2017-03-20
  source: openei-2017
  evidence: "a record with this schedule's title has $11.89 a month and $0.08612 per kWh, before fuel"

sources:
  openei-2017:
    title: "OpenEI record 58e64ebb5457a33c723d4586, commercial and small power"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/58e64ebb5457a33c723d4586"

inputs:
  transformer_kva: {type: number, label: Transformer capacity required, unit: kVA, min: 0}
  wholesale_fuel:
    type: number
    label: Wholesale fuel adjustment of the preceding month
    unit: mills per kWh
    if_absent: No wholesale fuel adjustment was given, so the bill has no fuel charge.
    months_back: {value: 1, section: Fuel adjustment clause, line: 297, as: preceding}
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
    is: 4.00
    cite: {sheet: 4, section: Minimum monthly charge, line: 180}
  monthly_minimum:
    label: Monthly minimum
    is:
      sum:
        - minimum_bill
        - product:
            - excess: transformer_kva
              over: {value: 25, label: kVA included, line: 182}
              round: up
            - {value: 0.75, label: price per added kVA, line: 184, as: "75$", evidence: repaired, why: the scan misread the cent sign}
    cite: {sheet: 4, section: Minimum monthly charge, line: 180}
  fuel_factor:
    label: Fuel factor
    is: 1.10
    cite: {section: Fuel adjustment clause, line: 295}
  fuel_base:
    label: Fuel base in mills
    is: 1.5
    cite: {section: Fuel adjustment clause, line: 296}
  seasonal_minimum:
    label: Seasonal annual minimum
    is: {if: seasonal, then: {product: [{value: 12, label: months guaranteed}, monthly_minimum]}}
    cite: {sheet: 4, section: Minimum annual charge for seasonal service, line: 203}
  extension_minimum:
    label: Line extension guarantee
    is: {product: [line_investment, {value: 18%, label: annual share of the investment}]}
    cite: {section: Conditions of service, line: 261}
  month_used:
    label: Month with use
    is: {if: {quantity: kwh, above: zero}, then: one, else: zero}

charges:
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 125}
    per: kwh
    blocks:
      - {size: {value: 25, line: 138}, flat: minimum_bill}
      - {size: {value: 25, line: 139}, price: {value: 0.0613, line: 150}}
      - size: {value: 50, line: 140}
        price: {value: 0.0488, line: 151, as: ",0488", evidence: repaired, why: the scan read the decimal point as a comma}
      - size: {value: 900, line: 141}
        price: {value: 0.0352, line: 152, as: "0352", evidence: repaired, why: the scan dropped the decimal point}
      - size: {value: 2000, line: 143}
        price: {value: 0.0240, line: 153, as: "0240", evidence: repaired, why: the scan dropped the decimal point}
      - over: {value: 3000, line: 144}
        price: {value: 0.0182, line: 155, as: "0182", evidence: repaired, why: the scan dropped the decimal point}
  - id: minimum
    label: Minimum charge top-up
    cite: {sheet: 4, section: Minimum monthly charge, line: 180}
    unless: seasonal
    minimum: monthly_minimum
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [energy]}
        counts: {lines: [energy, fuel]}
  - id: fuel
    label: Fuel adjustment
    cite: {section: Fuel adjustment clause, line: 295}
    per: kwh
    price_unit: mills
    price:
      by: fuel_formula
      table:
        excess: {product: [fuel_factor, {excess: wholesale_fuel, over: fuel_base}]}
        whole: {excess: {product: [fuel_factor, wholesale_fuel]}, over: fuel_base}
      round: {to: {value: 0.1, label: rounding step in mills, line: 298}, mode: half-up}
  - id: temporary
    label: Temporary service
    cite: {sheet: 4, section: Temporary service, line: 211}
    per: {value: temporary_kw, round: up}
    unit: kW
    price: 2.00
  - id: annual-minimum
    label: Annual minimum shortfall
    cite: {sheet: 4, section: Minimum annual charge for seasonal service; conditions of service, line: 203}
    annual_minimum: {greatest: [seasonal_minimum, extension_minimum]}
    year_starts: year_start
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [energy, minimum]}
        counts: {lines: [energy, minimum, fuel]}

fees:
  - {id: temporary-connection, label: "Connecting and removing a temporary service, less salvage", at_cost: yes, cite: {sheet: 4, section: Temporary service, line: 217}}

gross:
  percent: 5%
  after_days: {value: 15, line: 377, evidence: repaired, why: "line 290 is clipped to 'fiftee'; the line cited prints the same terms whole, for E-3"}
  cite: {section: Terms of payment, line: 290}

eligibility:
  - id: seasonal-months
    when:
      - seasonal
      - quantity: {total: month_used, months: {value: 12, evidence: inferred, why: the sheet says per year}}
        above: 9
    text: "Seasonal service is limited to nine months a year, and this account used energy in more."
    cite: {sheet: 4, section: Minimum annual charge for seasonal service, line: 196}
  - id: transformer-size
    when: {quantity: transformer_kva, above: 37.5}
    text: This schedule is limited to 37.5 kVA of transformer capacity; a larger load belongs on a large power schedule.
    cite: {section: Conditions of service, line: 245}

terms:
  - text: "For commercial, small industrial and three-phase farm use. A home on the same meter as a business is billed here too."
    cite: {section: Availability, line: 102}
  - text: "The availability section limits service to 25 kVA, though the conditions of service allow 37.5 kVA."
    cite: {section: Availability, line: 108}
  - text: "A temporary service may need a deposit, and pays in full for part of a month."
    cite: {sheet: 4, section: Temporary service, line: 214}
  - text: Motors above 10 hp must be three phase.
    cite: {section: Conditions of service, line: 238}
