format: 1
title: "Large Power, 3,000 kW and Over"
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
    months_back: {value: 1, section: Fuel cost adjustment, line: 2006, as: preceding}

readings:
  lpr_demand:
    default: transcribed
    options: [transcribed, corrected]
    why: "The transcript prints $2.50, which would make the 1978 increase a cut for this schedule alone. Its sister schedules went from $1.50 to the same $1.75."
  fuel_and_minimum:
    default: on-top
    options: [on-top, counts]
    why: "The sheet does not say whether fuel counts toward a minimum. Fuel passes a wholesale cost through, so the default adds it afterwards."

billing_demand:
  window: 15m
  cite: {section: Determination of billing demand, line: 1966}
  power_factor:
    input: power_factor
    below: 85%
    base: {value: 85%, line: 1990}
    cite: {section: Power factor adjustment, line: 1989}
  round: {by: demand_rounding}

quantities:
  primary_percent:
    label: Primary discount
    is: {if: primary, then: {value: 5%, label: primary discount}}
    cite: {section: Special provisions, line: 2085}
  capacity_price:
    label: Minimum per kVA
    is: 0.75
    cite: {section: Minimum charge, line: 2025}
  monthly_minimum:
    label: Monthly minimum
    is: {greatest: [contract_minimum, {product: [contract_kva, capacity_price]}]}
    cite: {section: Minimum charge, line: 2017}

charges:
  - id: demand
    label: Demand charge
    cite: {section: Rate, line: 1928}
    per: billing_kw
    price:
      by: lpr_demand
      table:
        transcribed: {value: 2.50, label: demand price as transcribed, line: 1928}
        corrected: {value: 1.50, label: demand price as corrected, line: 1928, evidence: inferred, why: LLP-1 and LLP-2 went from $1.50 to the same $1.75}
  - id: energy
    label: Energy charge
    cite: {section: Rate, line: 1935}
    per: kwh
    blocks:
      - {size: {value: 3500, line: 1936}, price: {value: 0.023, line: 1946}}
      - size: {value: 6500, line: 1937}
        price: {value: 0.014, line: 1947, as: ",014", evidence: repaired, why: the scan read the decimal point as a comma}
      - size: {value: 140000, line: 1938}
        price: {value: 0.009, line: 1948, as: ".OO9", evidence: repaired, why: the scan read digits as letters}
      - {size: {value: 200000, line: 1939}, price: {value: 0.0082, line: 1949}}
      - {size: {value: 400000, line: 1940}, price: {value: 0.0074, line: 1950}}
      - size: {value: 550000, line: 1941}
        price: {value: 0.0063, line: 1951, as: ".OO63", evidence: repaired, why: the scan read digits as letters}
      - {over: {value: 1300000, line: 1942}, price: {value: 0.0053, line: 1952}}
  - id: primary-discount
    label: Primary service discount
    cite: {section: Special provisions, line: 2085}
    when: primary
    discount: primary_percent
    of: [demand, energy]
  - id: minimum
    label: Minimum charge top-up
    cite: {section: Minimum charge, line: 2017}
    minimum: monthly_minimum
    of:
      by: fuel_and_minimum
      table:
        on-top: {lines: [demand, energy, primary-discount]}
        counts: {lines: [demand, energy, primary-discount, fuel]}
  - id: fuel
    label: Fuel adjustment
    cite: {section: Fuel cost adjustment, line: 2001}
    per: kwh
    price_unit: mills
    price: wholesale_fuel

gross:
  percent: 5%
  after_days: 15
  cite: {section: Terms of payment, line: 2094, evidence: inferred, why: the figures are lost; every legible sheet of either generation gives 5% and 15 days}

eligibility:
  - id: demand-size
    when:
      quantity: {highest: kw, months: {value: 12, evidence: inferred, why: the sheet names no period; a year is used}}
      at_most: 3000
    text: "This schedule is for demands above 3,000 kW."
    cite: {section: Availability, line: 1922}

notes:
  - id: suspect-demand
    when: {input: lpr_demand, is: transcribed}
    text: "The $2.50 demand price is suspect, and may be a misreading of $1.50. Set lpr_demand=corrected to bill that."
    cite: {section: Rate, line: 1928}

terms:
  - text: Service needs a signed power purchase agreement.
    cite: {section: Conditions of service, line: 2028}
  - text: The consumer owns and maintains everything on the load side of the delivery point.
    cite: {section: Special provisions, line: 2058}
  - text: "Primary service means 7200/12470 volts or more. The cooperative may meter it at secondary voltage, and no loss factor is stated."
    cite: {section: Special provisions, line: 2084}
  - text: Lighting is billed at the same rate as power.
    cite: {section: Special provisions, line: 2080}
