format: 1
title: Farm and Home Service
class: residential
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
    months_back: {value: 1, section: Fuel adjustment clause, line: 1113, as: preceding}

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
    cite: {section: Rate, line: 1042, evidence: inferred, why: lost; No. 7's $4.00 replaced $3.50 on the B-2 and OL-1 sheets}
  monthly_minimum:
    label: Monthly minimum
    is:
      sum:
        - minimum_bill
        - product:
            - excess: transformer_kva
              over: {value: 25, label: kVA included, line: 1066}
              round: up
            - {value: 0.75, label: price per added kVA, line: 1071, as: ".7S", evidence: repaired, why: the scan read digits as letters}
    cite: {section: Minimum charges, line: 1069}
  fuel_factor:
    label: Fuel factor
    is: 1.10
    cite: {section: Fuel adjustment clause, line: 1112, as: "L.10", evidence: repaired, why: the scan read digits as letters}
  fuel_base:
    label: Fuel base in mills
    is: 1.5
    cite: {section: Fuel adjustment clause, line: 1112}

charges:
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 1040}
    per: kwh
    blocks:
      - {size: {value: 25, line: 1051}, flat: minimum_bill}
      - size: {value: 25, line: 1052}
        price: {value: 0.040, line: 1043, evidence: inferred, why: "lost; No. 7's 0.0454 less the 13.5% increase, to the nearest mill"}
      - size: {value: 50, line: 1053, as: "SO", evidence: repaired, why: the scan read digits as letters}
        price: {value: 0.025, line: 1044, evidence: inferred, why: "lost; No. 7's 0.0284 less the 13.5% increase, to the nearest mill"}
      - size: {value: 100, line: 1055}
        price: {value: 0.020, line: 1045, evidence: inferred, why: "lost; No. 7's 0.0227 less the 13.5% increase, to the nearest mill"}
      - size: {value: 300, line: 1056}
        price: {value: 0.019, line: 1046, evidence: inferred, why: "lost; No. 7's 0.0215 less the 13.5% increase, to the nearest mill; a weak fit, since 0.019 would have become 0.0216"}
      - size: {value: 500, line: 1057, as: "SO0", evidence: repaired, why: the scan read digits as letters}
        price: {value: 0.017, line: 1047, evidence: inferred, why: "lost; No. 7's 0.0193 less the 13.5% increase, to the nearest mill"}
      - size: {value: 1000, line: 1059, as: "l,OOO", evidence: repaired, why: the scan read digits as letters}
        price: {value: 0.014, line: 1048, evidence: inferred, why: "lost; No. 7's 0.0159 less the 13.5% increase, to the nearest mill"}
      - over: {value: 2000, line: 1049, evidence: inferred, why: lost; the sum of the blocks above}
        price: {value: 0.013, line: 1049, evidence: inferred, why: "lost; No. 7's 0.0148 less the 13.5% increase, to the nearest mill"}
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum charges, line: 1069}
    minimum: monthly_minimum
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [energy]}
        counts: {lines: [energy, fuel]}
  - id: fuel
    label: Fuel adjustment
    cite: {section: Fuel adjustment clause, line: 1112}
    per: kwh
    price_unit: mills
    price:
      by: fuel_formula
      table:
        excess: {product: [fuel_factor, {excess: wholesale_fuel, over: fuel_base}]}
        whole: {excess: {product: [fuel_factor, wholesale_fuel]}, over: fuel_base}
      round: {to: {value: 0.1, label: rounding step in mills, line: 1114}, mode: half-up}

gross:
  percent: 5%
  after_days: {value: 15, line: 1092}
  cite: {section: Terms of payment, line: 1090}

terms:
  - text: "For farm and home use by members, single phase, with no motor above 10 hp."
    cite: {section: Availability, line: 1021}
  - text: The minimum charge pays for as much energy as it would buy at these rates.
    cite: {section: Minimum charges, line: 1072}
