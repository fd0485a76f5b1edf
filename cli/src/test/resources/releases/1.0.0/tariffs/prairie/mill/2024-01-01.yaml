format: 1
title: Mill Service
source: rate-book
effective: {value: 2024-01-01, sheet: 3}
billing_demand: {window: 60m, cite: {sheet: 3}, ratchet: {percent: 75%, months: 11}}
charges:
  - {id: demand, label: Demand charge, cite: {sheet: 3}, per: billing_kw, price: 8.00}
  - {id: energy, label: Energy charge, cite: {sheet: 3}, per: kwh, price: 0.05}
