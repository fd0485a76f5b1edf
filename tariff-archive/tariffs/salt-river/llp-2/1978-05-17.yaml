format: 1
title: "Large Power, 500 to 3,000 kW"
class: [commercial, industrial]
source: psc-7
effective: {value: 1978-05-17, section: Date effective, line: 696}
known_through: 1978-05-17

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
    months_back: {value: 1, section: Fuel cost adjustment, line: 636, as: preceding}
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
  cite: {section: Determination of billing demand, line: 602}
  power_factor:
    input: power_factor
    below: {value: 90%, line: 612, as: "go%", evidence: repaired, why: the scan read digits as letters; line 614 prints 90%}
    base: {value: 90%, line: 614}
    cite: {section: Power factor, line: 612}
  round: {by: demand_rounding}

quantities:
  primary_percent:
    label: Primary discount
    is: {if: primary, then: {value: 10%, label: primary discount}}
    cite: {section: Conditions of service, line: 705}
  capacity_price:
    label: Minimum per kVA
    is: 0.75
    cite: {section: Minimum monthly charge, line: 647}
  monthly_minimum:
    label: Monthly minimum
    is:
      reduce: {greatest: [contract_minimum, {product: [contract_kva, capacity_price]}]}
      percent: primary_percent
    cite: {section: Minimum monthly charge, line: 641}
  seasonal_minimum:
    label: Seasonal annual minimum
    is: {if: seasonal, then: {product: [{value: 12, label: months guaranteed}, monthly_minimum]}}
    cite: {section: Minimum annual charge for seasonal service, line: 654}
  extension_minimum:
    label: Line extension guarantee
    is: {product: [line_investment, {value: 18%, label: annual share of the investment}]}
    cite: {section: Conditions of service, line: 715}
  month_used:
    label: Month with use
    is: {if: {quantity: kwh, above: zero}, then: one, else: zero}

charges:
  - id: demand
    label: Demand charge
    cite: {section: Rate, line: 591}
    per: billing_kw
    price: 1.75
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 589}
    per: kwh
    blocks:
      - size: {value: 20000, line: 594}
        price: {value: 0.0306, line: 594, as: ".a306", evidence: repaired, why: the scan read a zero as a letter; the older 0.027 plus 13.5% agrees}
      - {size: {value: 20000, line: 595}, price: {value: 0.0170, line: 595}}
      - {over: {value: 40000, line: 595}, price: {value: 0.0125, line: 595}}
  - id: primary-discount
    label: Primary service discount
    cite: {section: Conditions of service, line: 705}
    when: primary
    discount: primary_percent
    of: [demand, energy]
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum monthly charge, line: 641}
    unless: seasonal
    minimum: monthly_minimum
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [demand, energy, primary-discount]}
        counts: {lines: [demand, energy, primary-discount, fuel]}
  - id: fuel
    label: Fuel adjustment
    cite: {section: Fuel cost adjustment, line: 626, evidence: repaired, why: clipped and out of order; what survives matches LLP-1's clause}
    per: kwh
    price_unit: mills
    price: wholesale_fuel
  - id: annual-minimum
    label: Annual minimum shortfall
    cite: {section: Minimum annual charge for seasonal service; conditions of service, line: 654}
    annual_minimum: {greatest: [seasonal_minimum, extension_minimum]}
    year_starts: year_start
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [demand, energy, primary-discount, minimum]}
        counts: {lines: [demand, energy, primary-discount, minimum, fuel]}

gross:
  percent: 5%
  after_days: {value: 15, line: 735}
  cite: {section: Terms of payment, line: 731}

eligibility:
  - id: seasonal-months
    when:
      - seasonal
      - quantity: {total: month_used, months: {value: 12, evidence: inferred, why: the sheet says per year}}
        above: 9
    text: "Seasonal service is limited to nine months a year, and this account used energy in more."
    cite: {section: Minimum annual charge for seasonal service, line: 659}
  - id: demand-size
    when:
      any:
        - quantity: {highest: kw, months: {value: 12, evidence: inferred, why: the sheet names no period; a year is used}}
          below: 500
        - {quantity: kw, above: 3000}
    text: "This schedule is for demands of 500 to 3,000 kW."
    cite: {section: Title, line: 578}

terms:
  - text: For large industrial and commercial consumers on or near the three-phase lines.
    cite: {section: Availability, line: 580}
  - text: "The seasonal clause repeats the words \"twelve times\". It is read as twelve monthly minimums, as on B-2 and LLP-1."
    cite: {section: Minimum annual charge for seasonal service, line: 653}
  - text: Motors above 10 hp must be three phase.
    cite: {section: Conditions of service, line: 676}
  - text: "The consumer supplies any equipment needed for lighting, and everything beyond the meter but the service transformers and their protection."
    cite: {section: Conditions of service, line: 684}
  - text: "Service needs a written agreement on the kind, size and duration of the load."
    cite: {section: Conditions of service, line: 710}
