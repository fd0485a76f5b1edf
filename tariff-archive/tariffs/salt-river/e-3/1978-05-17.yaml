format: 1
title: "Schools, Churches and Community Halls"
class: institutional
source: psc-7
effective: {value: 1978-05-17, sheet: 8, section: Date effective, line: 362, evidence: repaired, why: the date is lost here; every dated sheet of the filing gives 17 May 1978}
known_through: 1978-05-17

inputs:
  transformer_kva: {type: number, label: Transformer capacity required, unit: kVA, min: 0}
  year_start: {type: month, label: First billing month of the year that an annual minimum covers}
  wholesale_fuel:
    type: number
    label: Wholesale fuel adjustment of the preceding month
    unit: mills per kWh
    if_absent: No wholesale fuel adjustment was given, so the bill has no fuel charge.
    months_back: {value: 1, sheet: 8, section: Fuel adjustment clause, line: 387, as: preceding}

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
    cite: {section: Rate, line: 329}
  yearly_minimum:
    label: Annual minimum
    is:
      sum:
        - {value: 48.00, label: minimum for the year, line: 344}
        - product:
            - excess: transformer_kva
              over: {value: 37.5, label: kVA included, line: 347}
              round: up
            - {value: 9.00, label: price per added kVA, line: 348}
    cite: {section: Minimum charge, line: 344}
  fuel_factor:
    label: Fuel factor
    is: 1.10
    cite: {sheet: 8, section: Fuel adjustment clause, line: 386}
  fuel_base:
    label: Fuel base in mills
    is: 1.5
    cite: {sheet: 8, section: Fuel adjustment clause, line: 387}

charges:
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 329}
    per: kwh
    blocks:
      - {size: {value: 25, line: 329}, flat: minimum_bill}
      - {size: {value: 25, line: 330}, price: {value: 0.0681, line: 330}}
      - {size: {value: 50, line: 339}, price: {value: 0.0522, line: 332}}
      - {size: {value: 100, line: 334}, price: {value: 0.0397, line: 334}}
      - {size: {value: 300, line: 336}, price: {value: 0.0261, line: 336}}
      - {over: {value: 500, line: 337}, price: {value: 0.0204, line: 337}}
  - id: fuel
    label: Fuel adjustment
    cite: {sheet: 8, section: Fuel adjustment clause, line: 386}
    per: kwh
    price_unit: mills
    price:
      by: fuel_formula
      table:
        excess: {product: [fuel_factor, {excess: wholesale_fuel, over: fuel_base}]}
        whole: {excess: {product: [fuel_factor, wholesale_fuel]}, over: fuel_base}
      round: {to: {value: 0.1, label: rounding step in mills, line: 389}, mode: half-up}
  - id: annual-minimum
    label: Annual minimum shortfall
    cite: {section: Minimum charge, line: 354, evidence: repaired, why: the line ends are lost; only the annual minimum fits the comparison}
    annual_minimum: yearly_minimum
    year_starts: year_start
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [energy]}
        counts: {lines: [energy, fuel]}

gross:
  percent: 5%
  after_days: {value: 15, line: 377}
  cite: {sheet: 8, section: Terms of payment, line: 380}

eligibility:
  - id: transformer-size
    when: {quantity: transformer_kva, above: 37.5}
    text: This schedule is limited to 37.5 kVA of transformer capacity.
    cite: {section: Availability, line: 322}

terms:
  - text: "For schools, churches and community halls, single phase."
    cite: {section: Availability, line: 321}
  - text: "Only months with use are billed, and no monthly minimum applies."
    cite: {section: Minimum charge, line: 352}
