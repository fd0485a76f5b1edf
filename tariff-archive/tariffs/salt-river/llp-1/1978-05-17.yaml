format: 1
title: Large Power Service
class: general
source: psc-7
effective: {value: 1978-05-17, section: Date effective, line: 516}
known_through: 1978-05-17
replaced:
  by: 2017-03-20
  source: openei-2017
  evidence: "a record of large power under 500 kW has $6.70 per kW and $0.06541 per kWh, before fuel"

sources:
  openei-2017:
    title: "OpenEI record 58e64f405457a386713d4586, large power, 37.5 to 500 kW"
    issuer: OpenEI Utility Rate Database
    url: "https://apps.openei.org/IURDB/rate/view/58e64f405457a386713d4586"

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
    months_back: {value: 1, section: Fuel adjustment clause, line: 472, as: preceding}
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
  cite: {sheet: 9, section: Determination of billing demand, line: 441}
  power_factor:
    input: power_factor
    below: {value: 90%, line: 453, as: "go%", evidence: repaired, why: the scan read digits as letters; line 455 prints 90%}
    base: {value: 90%, line: 455}
    cite: {sheet: 9, section: Power factor, line: 453}
  round: {by: demand_rounding}

quantities:
  primary_percent:
    label: Primary discount
    is: {if: primary, then: {value: 10%, label: primary discount}}
    cite: {section: Conditions of service, line: 545}
  capacity_price:
    label: Minimum per kVA
    is: 0.75
    cite: {section: Minimum monthly charge, line: 483}
  monthly_minimum:
    label: Monthly minimum
    is:
      reduce: {greatest: [contract_minimum, {product: [contract_kva, capacity_price]}]}
      percent: primary_percent
    cite: {section: Minimum monthly charge, line: 478}
  seasonal_minimum:
    label: Seasonal annual minimum
    is: {if: seasonal, then: {product: [{value: 12, label: months guaranteed}, monthly_minimum]}}
    cite: {section: Minimum annual charge for seasonal service, line: 492}
  extension_minimum:
    label: Line extension guarantee
    is: {product: [line_investment, {value: 18%, label: annual share of the investment}]}
    cite: {section: Conditions of service, line: 555}
  month_used:
    label: Month with use
    is: {if: {quantity: kwh, above: zero}, then: one, else: zero}

charges:
  - id: demand
    label: Demand charge
    cite: {sheet: 9, section: Rate, line: 424}
    per: billing_kw
    price: 1.75
  - id: energy
    label: Energy charge
    cite: {sheet: 9, section: Rate, line: 426}
    per: kwh
    blocks:
      - size: {value: 50, line: 427}
        times: billing_kw
        price: {value: 0.0261, line: 427, as: "2.61@", evidence: repaired, why: the scan misread the cent sign}
      - size: {value: 50, line: 429}
        times: billing_kw
        price: {value: 0.0182, line: 429, as: "1.82@", evidence: repaired, why: the scan misread the cent sign}
      - {price: {value: 0.0160, line: 431, as: "1.60$", evidence: repaired, why: the scan misread the cent sign}}
  - id: primary-discount
    label: Primary service discount
    cite: {section: Conditions of service, line: 545}
    when: primary
    discount: primary_percent
    of: [demand, energy]
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum monthly charge, line: 478}
    unless: seasonal
    minimum: monthly_minimum
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [demand, energy, primary-discount]}
        counts: {lines: [demand, energy, primary-discount, fuel]}
  - id: fuel
    label: Fuel adjustment
    cite: {section: Fuel adjustment clause, line: 468}
    per: kwh
    price_unit: mills
    price: wholesale_fuel
  - id: annual-minimum
    label: Annual minimum shortfall
    cite: {section: Minimum annual charge for seasonal service; conditions of service, line: 492}
    annual_minimum: {greatest: [seasonal_minimum, extension_minimum]}
    year_starts: year_start
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [demand, energy, primary-discount, minimum]}
        counts: {lines: [demand, energy, primary-discount, minimum, fuel]}

gross:
  percent: 5%
  after_days: {value: 15, line: 574}
  cite: {section: Terms of payment, line: 573}

eligibility:
  - id: seasonal-months
    when:
      - seasonal
      - quantity: {total: month_used, months: {value: 12, evidence: inferred, why: the sheet says per year}}
        above: 9
    text: "Seasonal service is limited to nine months a year, and this account used energy in more."
    cite: {section: Minimum annual charge for seasonal service, line: 491}

terms:
  - text: For consumers on or near the three-phase lines.
    cite: {sheet: 9, section: Availability, line: 417}
  - text: Motors above 10 hp must be three phase.
    cite: {section: Conditions of service, line: 505}
  - text: "The consumer supplies any equipment needed for lighting, and everything beyond the meter but the service transformers and their protection."
    cite: {section: Conditions of service, line: 538}
  - text: "Service needs a written agreement on the kind, size and duration of the load."
    cite: {section: Conditions of service, line: 550}
