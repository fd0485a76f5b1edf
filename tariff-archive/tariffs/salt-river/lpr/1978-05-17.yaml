format: 1
title: "Large Power, 3,000 kW and Over"
class: [commercial, industrial]
source: psc-7
effective: {value: 1978-05-17, section: Date effective, line: 944, evidence: repaired, why: the date is lost here; every dated sheet of the filing gives 17 May 1978}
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
    months_back: {value: 1, section: Fuel cost adjustment, line: 962, as: preceding}

readings:
  fuel_and_minimum:
    default: on-top
    options: [on-top, counts]
    why: "The sheet does not say whether fuel counts toward a minimum. Fuel passes a wholesale cost through, so the default adds it afterwards."

billing_demand:
  window: 15m
  cite: {section: Determination of billing demand, line: 934}
  power_factor:
    input: power_factor
    below: 85%
    cite: {section: Power factor adjustment, line: 953, evidence: inferred, why: only the heading survives; No. 6's 85% is borrowed}
  round: {by: demand_rounding}

quantities:
  primary_percent:
    label: Primary discount
    is: {if: primary, then: {value: 5%, label: primary discount}}
    cite: {section: Special provisions, line: 1005}
  capacity_price:
    label: Minimum per kVA
    is: 0.75
    cite: {section: Minimum charge, line: 974}
  monthly_minimum:
    label: Monthly minimum
    is: {greatest: [contract_minimum, {product: [contract_kva, capacity_price]}]}
    cite: {section: Minimum charge, line: 966, evidence: repaired, why: garbled; what survives matches No. 6's clause}

charges:
  - id: demand
    label: Demand charge
    cite: {section: Rate, line: 903}
    per: billing_kw
    price: 1.75
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 905}
    per: kwh
    blocks:
      - {size: {value: 3500, line: 908}, price: {value: 0.0261, line: 923}}
      - size: {value: 6500, line: 909}
        price: {value: 0.0159, line: 924, as: ",0159", evidence: repaired, why: the scan read the decimal point as a comma}
      - {size: {value: 140000, line: 911}, price: {value: 0.0102, line: 925}}
      - {size: {value: 200000, line: 912}, price: {value: 0.0093, line: 926}}
      - {size: {value: 400000, line: 913}, price: {value: 0.0084, line: 927}}
      - {size: {value: 550000, line: 914}, price: {value: 0.0072, line: 928}}
      - {over: {value: 1300000, line: 916}, price: {value: 0.0060, line: 929}}
  - id: primary-discount
    label: Primary service discount
    cite: {section: Special provisions, line: 1005}
    when: primary
    discount: primary_percent
    of: [demand, energy]
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum charge, line: 966, evidence: repaired, why: garbled; what survives matches No. 6's clause}
    minimum: monthly_minimum
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [demand, energy, primary-discount]}
        counts: {lines: [demand, energy, primary-discount, fuel]}
  - id: fuel
    label: Fuel adjustment
    cite: {section: Fuel cost adjustment, line: 957, evidence: repaired, why: garbled; what survives matches No. 6's clause}
    per: kwh
    price_unit: mills
    price: wholesale_fuel

gross:
  percent: 5%
  after_days: 15
  cite: {section: Terms of payment, line: 1010, evidence: inferred, why: the figures are lost; every legible sheet of either generation gives 5% and 15 days}

eligibility:
  - id: demand-size
    when:
      quantity: {highest: kw, months: {value: 12, evidence: inferred, why: the sheet names no period; a year is used}}
      at_most: 3000
    text: "This schedule is for demands above 3,000 kW."
    cite: {section: Availability, line: 896}

terms:
  - text: Service needs a signed power purchase agreement.
    cite: {section: Conditions of service, line: 979}
  - text: The consumer owns and maintains everything on the load side of the delivery point.
    cite: {section: Special provisions, line: 986}
  - text: "Primary service means 7200/12470 volts or more. The cooperative may meter it at secondary voltage, and no loss factor is stated."
    cite: {section: Special provisions, line: 1004, evidence: repaired, why: garbled; what survives matches No. 6's clause}
