format: 1
title: "Large Power, 500 to 3,000 kW"
class: [commercial, industrial]
source: psc-6
effective: unknown
known_through: 1978-05-16

inputs:
  power_factor: {type: power-factor, label: Power factor at the time of the peak}
  primary: {type: yes-no, label: Service at primary voltage}
  contract_minimum: {type: number, label: Monthly minimum in the contract, unit: dollars, min: 0, if_absent: "No contract minimum was given, so none was applied."}
  contract_kva: {type: number, label: Contract capacity, unit: kVA, min: 0, if_absent: "No contract capacity was given, so no minimum per kVA was applied."}
  wholesale_fuel:
    type: number
    label: Wholesale fuel adjustment of the preceding month
    unit: mills per kWh
    if_absent: No wholesale fuel adjustment was given, so the bill has no fuel charge.
    months_back: {value: 1, section: Fuel cost adjustment, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
  seasonal: {type: yes-no, label: "Seasonal service, with an annual minimum in place of the monthly one"}
  line_investment: {type: number, label: Investment made to extend service, unit: dollars, min: 0}
  year_start: {type: month, label: First billing month of the year that an annual minimum covers}

readings:
  fuel_and_minimum:
    default: on-top
    options: [on-top, counts]
    why: "The sheet does not say whether fuel counts toward a minimum. Fuel passes a wholesale cost through, so the default adds it afterwards."

billing_demand:
  window: 15m
  cite: {section: Determination of billing demand, line: 1651}
  power_factor:
    input: power_factor
    below: 90%
    base: {value: 90%, line: 1667}
    cite: {section: Power factor, line: 1665}
  round: {by: demand_rounding}

quantities:
  primary_percent:
    label: Primary discount
    is: {if: primary, then: {value: 10%, label: primary discount}}
    cite: {section: Conditions of service, line: 1709}
  capacity_price:
    label: Minimum per kVA
    is: 0.75
    cite: {section: Minimum monthly charge, line: 1675, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
  minimum_percent:
    label: Primary discount on the minimum
    is: {if: primary, then: {value: 10%, label: primary discount on the minimum}}
    cite: {section: Conditions of service, line: 1711, evidence: inferred, why: the end of the sentence is lost; No. 7's is borrowed}
  monthly_minimum:
    label: Monthly minimum
    is:
      reduce: {greatest: [contract_minimum, {product: [contract_kva, capacity_price]}]}
      percent: minimum_percent
    cite: {section: Minimum monthly charge, line: 1675, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
  seasonal_minimum:
    label: Seasonal annual minimum
    is: {if: seasonal, then: {product: [{value: 12, label: months guaranteed}, monthly_minimum]}}
    cite: {section: Minimum annual charge for seasonal service, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
  extension_minimum:
    label: Line extension guarantee
    is: {product: [line_investment, {value: 18%, label: annual share of the investment}]}
    cite: {section: Conditions of service, line: 1723}
  month_used:
    label: Month with use
    is: {if: {quantity: kwh, above: zero}, then: one, else: zero}

charges:
  - id: demand
    label: Demand charge
    cite: {section: Rate, line: 1631}
    per: billing_kw
    price: 1.50
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 1635}
    per: kwh
    blocks:
      - size: {value: 20000, line: 1637}
        price: {value: 0.027, line: 1641, as: ",027", evidence: repaired, why: the scan read the decimal point as a comma}
      - size: {value: 20000, line: 1638}
        price: {value: 0.015, line: 1642, as: ",015", evidence: repaired, why: the scan read the decimal point as a comma}
      - over: {value: 40000, line: 1639}
        price: {value: 0.011, line: 1643, as: ",011", evidence: repaired, why: the scan read the decimal point as a comma}
  - id: primary-discount
    label: Primary service discount
    cite: {section: Conditions of service, line: 1709}
    when: primary
    discount: primary_percent
    of: [demand, energy]
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum monthly charge, line: 1675, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
    unless: seasonal
    minimum: monthly_minimum
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [demand, energy, primary-discount]}
        counts: {lines: [demand, energy, primary-discount, fuel]}
  - id: fuel
    label: Fuel adjustment
    cite: {section: Fuel cost adjustment, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
    per: kwh
    price_unit: mills
    price: wholesale_fuel
  - id: annual-minimum
    label: Annual minimum shortfall
    cite: {section: Conditions of service, line: 1723}
    annual_minimum: {greatest: [seasonal_minimum, extension_minimum]}
    year_starts: year_start
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [demand, energy, primary-discount, minimum]}
        counts: {lines: [demand, energy, primary-discount, minimum, fuel]}

gross:
  percent: 5%
  after_days: 15
  cite: {section: Terms of payment, line: 1736, evidence: inferred, why: the figures are lost; every legible sheet of either generation gives 5% and 15 days}

eligibility:
  - id: seasonal-months
    when:
      - seasonal
      - quantity: {total: month_used, months: {value: 12, evidence: inferred, why: the sheet says per year}}
        above: 9
    text: "Seasonal service is limited to nine months a year, and this account used energy in more."
    cite: {section: Minimum annual charge for seasonal service, evidence: inferred, why: the clause is lost; No. 7's is borrowed}
  - id: demand-size
    when:
      any:
        - quantity: {highest: kw, months: {value: 12, evidence: inferred, why: the sheet names no period; a year is used}}
          below: 500
        - {quantity: kw, above: 3000}
    text: "This schedule is for demands of 500 to 3,000 kW."
    cite: {section: Title, line: 1620, evidence: inferred, why: the title is lost; No. 7's range is borrowed}

terms:
  - text: For large industrial and commercial consumers on or near the three-phase lines.
    cite: {section: Availability, line: 1625}
  - text: "The consumer supplies any equipment needed for lighting, and everything beyond the meter but the service transformers and their protection."
    cite: {section: Conditions of service, line: 1695}
  - text: "Service needs a written agreement on the kind, size and duration of the load."
    cite: {section: Conditions of service, line: 1716}
