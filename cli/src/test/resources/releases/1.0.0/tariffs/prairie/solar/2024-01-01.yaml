format: 1
title: Net Metering Service
source: rate-book
effective: {value: 2024-01-01, sheet: 2}
net_metering: {true_up: march, cite: {sheet: 2}}
charges:
  - {id: customer, label: Customer charge, cite: {sheet: 2}, amount: 15.00}
  - {id: energy, label: Net energy, cite: {sheet: 2}, per: net_kwh, price: 0.12}
  - {id: surplus, label: Surplus at the true-up, cite: {sheet: 2}, per: surplus_kwh, price: 0.03, credit: yes}
