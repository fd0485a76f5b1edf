format: 1
title: Large Power Service
class: general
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
    months_back: {value: 1, section: Fuel adjustment clause, line: 1503, as: preceding}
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
  cite: {section: Determination of billing demand, line: 1466}
  power_factor:
    input: power_factor
    below: {value: 90%, line: 1486, evidence: inferred, why: cut off; it equals the multiplier on every other sheet}
    base: {value: 90%, line: 1488}
    cite: {section: Power factor, line: 1486}
  round: {by: demand_rounding}

quantities:
  primary_percent:
    label: Primary discount
    is: {if: primary, then: {value: 10%, label: primary discount}}
    cite: {section: Conditions of service, line: 1571}
  capacity_price:
    label: Minimum per kVA
    is: 0.75
    cite: {section: Minimum monthly charge, line: 1518, evidence: inferred, why: "cut off; No. 7's figure is borrowed, as it did not change on A-5, B-2 or LPR"}
  monthly_minimum:
    label: Monthly minimum
    is:
      reduce: {greatest: [contract_minimum, {product: [contract_kva, capacity_price]}]}
      percent: primary_percent
    cite: {section: Minimum monthly charge, line: 1513}
  seasonal_minimum:
    label: Seasonal annual minimum
    is: {if: seasonal, then: {product: [{value: 12, label: months guaranteed}, monthly_minimum]}}
    cite: {section: Minimum annual charge for seasonal service, line: 1527}
  extension_minimum:
    label: Line extension guarantee
    is: {product: [line_investment, {value: 18%, label: annual share of the investment}]}
    cite: {section: Conditions of service, line: 1605}
  month_used:
    label: Month with use
    is: {if: {quantity: kwh, above: zero}, then: one, else: zero}

charges:
  - id: demand
    label: Demand charge
    cite: {section: Rate, line: 1439}
    per: billing_kw
    price: 1.50
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 1442}
    per: kwh
    blocks:
      - size: {value: 50, line: 1442}
        times: billing_kw
        price: {value: 0.023, line: 1442, as: "2,3C", evidence: repaired, why: the scan misread the decimal point and the cent sign}
      - size: {value: 50, line: 1444}
        times: billing_kw
        price: {value: 0.016, line: 1444, as: "1.6C", evidence: repaired, why: the scan misread the cent sign}
      - {price: {value: 0.014, line: 1446, as: "1.4C", evidence: repaired, why: the scan misread the cent sign}}
  - id: primary-discount
    label: Primary service discount
    cite: {section: Conditions of service, line: 1571}
    when: primary
    discount: primary_percent
    of: [demand, energy]
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum monthly charge, line: 1513}
    unless: seasonal
    minimum: monthly_minimum
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [demand, energy, primary-discount]}
        counts: {lines: [demand, energy, primary-discount, fuel]}
  - id: fuel
    label: Fuel adjustment
    cite: {section: Fuel adjustment clause, line: 1500}
    per: kwh
    price_unit: mills
    price: wholesale_fuel
  - id: annual-minimum
    label: Annual minimum shortfall
    cite: {section: Minimum annual charge for seasonal service; conditions of service, line: 1527}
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
  cite: {section: Terms of payment, line: 1594, evidence: inferred, why: the figures are lost; every legible sheet of either generation gives 5% and 15 days}

eligibility:
  - id: seasonal-months
    when:
      - seasonal
      - quantity: {total: month_used, months: {value: 12, evidence: inferred, why: the sheet says per year}}
        above: 9
    text: "Seasonal service is limited to nine months a year, and this account used energy in more."
    cite: {section: Minimum annual charge for seasonal service, line: 1526}

terms:
  - text: For consumers on or near the three-phase lines.
    cite: {section: Availability, line: 1424}
  - text: Motors above 10 hp must be three phase.
    cite: {section: Conditions of service, line: 1542}
  - text: "The consumer supplies any equipment needed for lighting, and everything beyond the meter but the service transformers and their protection."
    cite: {section: Conditions of service, line: 1557}
  - text: "Service needs a written agreement on the kind, size and duration of the load."
    cite: {section: Conditions of service, line: 1599}
