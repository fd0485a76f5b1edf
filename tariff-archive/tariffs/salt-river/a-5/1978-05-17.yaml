format: 1
title: Farm and Home Service
class: residential
source: psc-7
effective: {value: 1978-05-17, section: Date effective, line: 80, evidence: repaired, why: the date is lost here; every dated sheet of the filing gives 17 May 1978}
known_through: 1978-05-17
replaced:
  by: 2017-03-20
  source: openei-2017
  evidence: "a record of Schedule A-5 has $8.84 a month and $0.07952 per kWh, before fuel"

sources:
  openei-2017:
    title: "OpenEI record 58e3eb755457a323253d4588, A-5 farm and home"
    issuer: OpenEI Utility Rate Database
    url: "https://openei.org/apps/USURDB/rate/view/58e3eb755457a323253d4588"

inputs:
  transformer_kva: {type: number, label: Transformer capacity required, unit: kVA, min: 0}
  wholesale_fuel:
    type: number
    label: Wholesale fuel adjustment of the preceding month
    unit: mills per kWh
    if_absent: No wholesale fuel adjustment was given, so the bill has no fuel charge.
    months_back: {value: 1, sheet: 2, section: Fuel adjustment clause, line: 75, as: preceding}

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
    cite: {section: Rate, line: 19}
  monthly_minimum:
    label: Monthly minimum
    is:
      sum:
        - minimum_bill
        - product:
            - excess: transformer_kva
              over: {value: 25, label: kVA included, line: 42}
              round: up
            - {value: 0.75, label: price per added kVA, line: 43, as: ".75", evidence: repaired, why: no unit is printed; B-2 gives the same adder in cents}
    cite: {section: Minimum charges, line: 40}
  fuel_factor:
    label: Fuel factor
    is: 1.10
    cite: {sheet: 2, section: Fuel adjustment clause, line: 72}
  fuel_base:
    label: Fuel base in mills
    is: 1.5
    cite: {sheet: 2, section: Fuel adjustment clause, line: 73}

charges:
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 17}
    per: kwh
    blocks:
      - {size: {value: 25, line: 19}, flat: minimum_bill}
      - size: {value: 25, line: 20}
        price: {value: 0.0454, line: 29, as: ",0454", evidence: repaired, why: the scan read the decimal point as a comma}
      - {size: {value: 50, line: 21}, price: {value: 0.0284, line: 30}}
      - {size: {value: 100, line: 23}, price: {value: 0.0227, line: 31}}
      - {size: {value: 300, line: 24}, price: {value: 0.0215, line: 32}}
      - {size: {value: 500, line: 25}, price: {value: 0.0193, line: 33}}
      - {size: {value: 1000, line: 26}, price: {value: 0.0159, line: 34}}
      - {over: {value: 2000, line: 27}, price: {value: 0.0148, line: 35}}
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum charges, line: 40}
    minimum: monthly_minimum
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [energy]}
        counts: {lines: [energy, fuel]}
  - id: fuel
    label: Fuel adjustment
    cite: {sheet: 2, section: Fuel adjustment clause, line: 72}
    per: kwh
    price_unit: mills
    price:
      by: fuel_formula
      table:
        excess: {product: [fuel_factor, {excess: wholesale_fuel, over: fuel_base}]}
        whole: {excess: {product: [fuel_factor, wholesale_fuel]}, over: fuel_base}
      round: {to: {value: 0.1, label: rounding step in mills, line: 76}, mode: half-up}

gross:
  percent: 5%
  after_days: {value: 15, line: 53}
  cite: {section: Terms of payment, line: 52}

terms:
  - text: "For farm and home use by members, single phase, with no motor above 10 hp."
    cite: {section: Availability, line: 7}
  - text: The minimum charge pays for as much energy as it would buy at these rates.
    cite: {section: Minimum charges, line: 50}
