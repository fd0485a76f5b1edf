format: 1
title: Irrigation Three Phase Service
class: irrigation
source: irrigation-2016
effective: {value: 2016-04-01, section: Heading, line: 3}
known_through: 2016-04-01
first_cycle_from: {value: 2016-03-25, section: Availability, line: 15}
read_day: {value: 24, section: Meter read, line: 21}

inputs:
  rate_class: {type: choice, label: Rate designation, options: [624, 626, 628, 630]}
  prior_season_kw: {type: number, label: "Peak demand of the prior season, or the figure calculated for a new service", unit: kW, min: 0}
  non_seasonal_kwh: {type: number, label: "Use from 25 October to 24 March, for the April bill", unit: kWh, min: 0}
  idle: {type: yes-no, label: Service disconnected for the period}
  in_challis: {type: yes-no, label: Delivery point inside the City of Challis}

readings:
  class_kw:
    default: exact
    options: [exact, rounded]
    why: "The classes are printed in whole kW, leaving 30.5 kW in none. The default puts anything above a limit in the next class."

seasons:
  irrigation: {from: april, to: october, cite: {section: Availability, line: 15}}
  access-season: {from: may, to: september, cite: {section: Monthly charge, line: 35}}
  april-cycle: {from: {value: april, exempt: "it is consulted only inside the irrigation season, so starting it in March changes nothing"}, to: april, cite: {section: Non seasonal use, line: 53}}
  october-cycle: {from: october, to: october, cite: {section: Availability, line: 15}}

billing_demand:
  window: 15m
  cite: {section: Billing demand, line: 25}
  round: {by: demand_rounding}

quantities:
  use:
    label: Energy used
    is: {if: idle, then: zero, else: kwh}
  season_kw:
    label: Demand in season
    is: {if: pumping, then: kw, else: zero}
  skipped:
    label: Access charges skipped while idle
    is: {if: [access-season, dormant], then: one, else: zero}
  skipped_so_far:
    label: Access charges skipped this season
    is: {total: skipped, this_season: irrigation}
  idle_season:
    label: Season spent idle
    is: {if: [october-cycle, dormant], then: one, else: zero}
  prior_peak:
    label: Prior season's peak
    is:
      first:
        - if: {not: {quantity: {total: idle_season, last_season: irrigation}, above: zero}}
          then: {highest: season_kw, last_season: irrigation}
        - prior_season_kw
    cite: {section: Monthly charge, line: 41}
  class_load:
    label: Peak that sets the class
    is:
      by: class_kw
      table:
        exact: prior_peak
        rounded: {value: prior_peak, round: half-up}
  class_by_peak:
    label: Class by peak
    is:
      by: class_load
      bands:
        - from: {value: 0, label: class 624 lower limit, exempt: "demand is never negative, so a lower limit below 0 changes nothing"}
          up_to: {value: 30, label: class 624 upper limit}
          then: {value: 624, label: rate designation}
          cite: {line: 36}
        - from: {value: 31, label: class 626 lower limit}
          up_to: {value: 90, label: class 626 upper limit}
          then: {value: 626, label: rate designation}
          cite: {line: 37}
        - from: {value: 91, label: class 628 lower limit}
          up_to: {value: 170, label: class 628 upper limit}
          then: {value: 628, label: rate designation}
          cite: {line: 38}
        - then: {value: 630, label: rate designation}
          cite: {line: 39}
    cite: {section: Monthly charge, line: 35}
  class:
    label: Customer class
    is:
      require: {first: [rate_class, class_by_peak]}
      missing: The customer class is not known
      remedy: "Give rate_class (624, 626, 628 or 630) or prior_season_kw, or include the whole prior season in the replay"
    cite: {section: Monthly charge, line: 41}
  access_charge:
    label: Access charge
    is:
      by: class
      table:
        624: {value: 215.00, label: class 624 access charge, line: 36}
        626: {value: 690.00, label: class 626 access charge, line: 37}
        628: {value: 714.00, label: class 628 access charge, line: 38}
        630: {value: 746.00, label: class 630 access charge, line: 39}
    cite: {section: Monthly charge, line: 35}
  energy_price:
    label: Energy price
    is: 0.037
    cite: {section: Monthly charge, line: 36}
  winter_kwh:
    label: Non-seasonal use
    is: {first: [{if: april-cycle, then: non_seasonal_kwh}, deferred_kwh]}
    cite: {section: Non seasonal use, line: 53}

conditions:
  pumping: [irrigation, {not: idle}]
  used_this_season: {quantity: {total: use, this_season: irrigation}, above: zero}
  dormant: [idle, {not: used_this_season}]
  winter_use_due: [irrigation, {quantity: winter_kwh, above: zero}]

carry:
  deferred_kwh:
    label: Non-seasonal kWh not yet billed
    next: {if: irrigation, then: zero, else: {sum: [deferred_kwh, use]}}
    left_over: Non-seasonal use is still unbilled. It falls due on the next April bill.

charges:
  - id: access
    label: Access charge
    cite: {section: Monthly charge, line: 35}
    when: access-season
    unless: dormant
    amount: access_charge
  - id: skipped-access
    label: Access charges skipped while idle
    cite: {section: Minimum charge, line: 45}
    when: [irrigation, {quantity: skipped_so_far, above: zero}, {quantity: use, above: zero}, {not: used_this_season}]
    once: yes
    per: skipped_so_far
    unit: cycle
    price: access_charge
  - id: demand
    label: Demand charge
    cite: {section: Monthly charge, line: 36}
    when: pumping
    per: billing_kw
    price: 2.00
  - id: energy
    label: Energy charge
    cite: {section: Monthly charge, line: 36}
    when: pumping
    per: kwh
    price: energy_price
  - id: idle-fee
    label: Idle service fee
    cite: {section: Fees, line: 68}
    when: [october-cycle, dormant]
    once: yes
    amount:
      by: class
      table:
        624: {value: 430.00, label: class 624 idle fee, line: 68}
        626: {value: 1380.00, label: class 626 idle fee, line: 69}
        628: {value: 1428.00, label: class 628 idle fee, line: 70}
        630: {value: 1492.00, label: class 630 idle fee, line: 71}
  - id: non-seasonal-energy
    label: Non-seasonal energy
    cite: {section: Non seasonal use, line: 53}
    when: winter_use_due
    once: yes
    per: winter_kwh
    unit: kWh
    price: energy_price
  - id: non-seasonal-access
    label: Non-seasonal access charge
    cite: {section: Non seasonal use, line: 53}
    when: winter_use_due
    once: yes
    amount: 30.00
  - id: franchise
    label: City of Challis franchise fee
    cite: {section: Fees, line: 75}
    when: in_challis
    percent: 1%
    of: all

fees:
  - {id: membership, label: Membership, amount: 10.00, cite: {section: Fees, line: 57}}
  - {id: disconnect-notice, label: Disconnect notice, amount: 25.00, cite: {section: Fees, line: 58}}
  - {id: returned-check, label: Returned check, amount: 20.00, cite: {section: Fees, line: 59}}
  - {id: account-research, label: Account research or special handling, per_hour: 30.00, minimum: 10.00, cite: {section: Fees, line: 60}}
  - {id: outage, label: Outage caused by customer equipment, at_cost: yes, cite: {section: Fees, line: 61}}
  - {id: account-activation, label: Account activation, amount: 15.00, cite: {section: Fees, line: 62}}
  - {id: connect, label: Connection in office hours, amount: 25.00, cite: {section: Fees, line: 63}}
  - {id: connect-overtime, label: Connection in overtime hours, at_cost: yes, cite: {section: Fees, line: 64}}
  - {id: disconnect, label: Requested disconnection in office hours, amount: 0, cite: {section: Fees, line: 66}}
  - {id: disconnect-overtime, label: Requested disconnection in overtime hours, at_cost: yes, cite: {section: Fees, line: 67}}
  - {id: non-seasonal-connect, label: Late request for non-seasonal use, amount: 25.00, cite: {section: Non seasonal use, line: 53}}

notes:
  - id: mid-season
    when: [first_bill, irrigation, {not: april-cycle}]
    text: "Billing starts in mid-season. Any use in a season owes all five access charges, and earlier cycles are not counted here."
    cite: {section: Availability, line: 17}

refusals:
  - when:
      - idle
      - any:
          - [{given: kwh}, {quantity: kwh, above: zero}]
          - [{given: kw}, {quantity: kw, above: zero}]
    cause: The service is marked idle but shows use
    remedy: "Set idle to no for this period, or correct the use"
    cite: {section: Availability, line: 17}

terms:
  - text: For three-phase irrigation pumps on farms and ranches. A contract governs service at primary voltage.
    cite: {section: Applicability, line: 9}
  - text: The cooperative may change the class during a season if the site changes.
    cite: {section: Monthly charge, line: 41}
  - text: "Non-seasonal use needs approval beforehand, and is limited to 100 amps of connected load."
    cite: {section: Non seasonal use, line: 53}
  - text: The member protects three-phase motors against the loss of a phase.
    cite: {section: Phase protection, line: 29}
  - text: A service that stays disconnected for twelve months may be retired.
    cite: {section: Abandoned service, line: 49}
  - text: Other fees may apply in special cases.
    cite: {section: Fees, line: 73}
