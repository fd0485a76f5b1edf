format: 1
title: Home Service
source: rate-book
effective: {value: 2024-01-01, sheet: 1}
seasons:
  summer: {from: june 1, to: september 30, cite: {sheet: 1}}
proration: {below: 27, above: 33, month: 30, cite: {sheet: 1}}
charges:
  - {id: customer, label: Customer charge, cite: {sheet: 1}, amount: 10.00}
  - id: energy
    label: Energy charge
    cite: {sheet: 1}
    per: kwh
    blocks:
      - {size: 600, price: 0.10}
      - {price: {if: summer, then: 0.15, else: 0.08}}
  - id: rider
    label: Efficiency rider
    cite: {sheet: 1}
    per: kwh
    price:
      dated:
        - {then: 0.002}
        - {from: 2024-04-11, then: 0.004}
  - {id: tax, label: Sales tax, cite: {sheet: 1}, percent: 6%, of: all}
