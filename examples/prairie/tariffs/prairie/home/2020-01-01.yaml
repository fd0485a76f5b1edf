format: 1
title: Home Service
source: rates-2020
effective: {value: 2020-01-01, sheet: 4}
charges:
  - id: customer
    label: Customer charge
    cite: {sheet: 4, section: Rate}
    amount: 9.00
  - id: energy
    label: Energy charge
    cite: {sheet: 4, section: Rate}
    per: kwh
    blocks:
      - {size: 500, price: 0.11}
      - {over: 500, price: 0.09}
  - id: minimum
    label: Minimum charge top-up
    cite: {sheet: 4, section: Minimum}
    minimum: 15.00
    of: all
