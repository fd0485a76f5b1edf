format: 1
title: "Schools, Churches and Community Halls"
class: institutional
source: psc-6
effective: unknown
known_through: 1978-05-16

inputs:
  transformer_kva: {type: number, label: Transformer capacity required, unit: kVA, min: 0}
  year_start: {type: month, label: First billing month of the year that an annual minimum covers}
  wholesale_fuel:
    type: number
    label: Wholesale fuel adjustment of the preceding month
    unit: mills per kWh
    if_absent: No wholesale fuel adjustment was given, so the bill has no fuel charge.
    months_back: {value: 1, section: Fuel adjustment clause, line: 1403, as: preceding}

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
    cite: {section: Rate, line: 1338, evidence: inferred, why: lost; No. 7's $4.00 replaced $3.50 on the B-2 and OL-1 sheets}
  yearly_minimum:
    label: Annual minimum
    is:
      sum:
        - {value: 42.00, label: minimum for the year, line: 1358, evidence: inferred, why: "cut off; twelve minimum bills of $3.50, as No. 7's $48.00 is twelve of $4.00"}
        - product:
            - excess: transformer_kva
              over: {value: 37.5, label: kVA included, line: 1360}
              round: up
            - {value: 9.00, label: price per added kVA, line: 1361}
    cite: {section: Minimum charge, line: 1358}
  fuel_factor:
    label: Fuel factor
    is: 1.10
    cite: {section: Fuel adjustment clause, line: 1402}
  fuel_base:
    label: Fuel base in mills
    is: 1.5
    cite: {section: Fuel adjustment clause, line: 1402}

charges:
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 1338}
    per: kwh
    blocks:
      - {size: {value: 25, line: 1348}, flat: minimum_bill}
      - size: {value: 25, line: 1339, evidence: inferred, why: lost; the blocks must add up to 500}
        price: {value: 0.060, line: 1339, evidence: inferred, why: "lost; No. 7 prices this block at 0.0681 as it does OL-1's, whose older price survives"}
      - size: {value: 50, line: 1349, as: "SO", evidence: repaired, why: the scan read digits as letters}
        price: {value: 0.046, line: 1340, evidence: inferred, why: "lost; No. 7 prices this block at 0.0522 as it does OL-1's, whose older price survives"}
      - size: {value: 100, line: 1350}
        price: {value: 0.035, line: 1341, evidence: inferred, why: "lost; No. 7 prices this block at 0.0397 as it does OL-1's, whose older price survives"}
      - size: {value: 300, line: 1351}
        price: {value: 0.023, line: 1343, evidence: inferred, why: "lost; No. 7 prices this block at 0.0261 as it does OL-1's, whose older price survives"}
      - over: {value: 500, line: 1352}
        price: {value: 0.018, line: 1344, evidence: inferred, why: "lost; No. 7 prices this block at 0.0204 as it does OL-1's, whose older price survives"}
  - id: fuel
    label: Fuel adjustment
    cite: {section: Fuel adjustment clause, line: 1402}
    per: kwh
    price_unit: mills
    price:
      by: fuel_formula
      table:
        excess: {product: [fuel_factor, {excess: wholesale_fuel, over: fuel_base}]}
        whole: {excess: {product: [fuel_factor, wholesale_fuel]}, over: fuel_base}
      round: {to: {value: 0.1, label: rounding step in mills, line: 1404}, mode: half-up}
  - id: annual-minimum
    label: Annual minimum shortfall
    cite: {section: Minimum charge, line: 1365, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
    annual_minimum: yearly_minimum
    year_starts: year_start
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [energy]}
        counts: {lines: [energy, fuel]}

gross:
  percent: 5%
  after_days: {value: 15, line: 1380}
  cite: {section: Terms of payment, line: 1378}

eligibility:
  - id: transformer-size
    when: {quantity: transformer_kva, above: 37.5}
    text: This schedule is limited to 37.5 kVA of transformer capacity.
    cite: {section: Availability, line: 1325}

terms:
  - text: "For schools, churches and community halls, single phase."
    cite: {section: Availability, line: 1324}
  - text: "Only months with use are billed, and no monthly minimum applies."
    cite: {section: Minimum charge, line: 1365}
