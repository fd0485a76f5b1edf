format: 1
name: "Two seasons: a 95.5 kW peak in the first moves the second from class 624 to 628, and winter use waits for April"
basis: worked
tariff: salmon-river/irrigation
inputs: {prior_season_kw: 28}
bills:
  - from: 2016-03-25
    to: 2016-04-24
    inputs: {kwh: 1205, kw: 22}
    lines:
      - {id: demand, amount: 44.00, work: "22 x 2.00 = 44"}
      - {id: energy, amount: 44.59, work: "1205 x 0.037 = 44.585"}
    total: 88.59
  - from: 2016-04-25
    to: 2016-05-24
    inputs: {kwh: 9000, kw: 28}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 56.00, work: "28 x 2.00 = 56"}
      - {id: energy, amount: 333.00, work: "9000 x 0.037 = 333"}
    total: 604.00
  - from: 2016-05-25
    to: 2016-06-24
    inputs: {kwh: 21000, kw: 64}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 128.00, work: "64 x 2.00 = 128"}
      - {id: energy, amount: 777.00, work: "21000 x 0.037 = 777"}
    total: 1120.00
  - from: 2016-06-25
    to: 2016-07-24
    inputs: {kwh: 38000, kw: 95.5}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 191.00, work: "95.5 x 2.00 = 191"}
      - {id: energy, amount: 1406.00, work: "38000 x 0.037 = 1406"}
    total: 1812.00
  - from: 2016-07-25
    to: 2016-08-24
    inputs: {kwh: 33000, kw: 88}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 176.00, work: "88 x 2.00 = 176"}
      - {id: energy, amount: 1221.00, work: "33000 x 0.037 = 1221"}
    total: 1612.00
  - from: 2016-08-25
    to: 2016-09-24
    inputs: {kwh: 12000, kw: 41}
    lines:
      - {id: access, amount: 215.00, work: "215.00 = 215"}
      - {id: demand, amount: 82.00, work: "41 x 2.00 = 82"}
      - {id: energy, amount: 444.00, work: "12000 x 0.037 = 444"}
    total: 741.00
  - from: 2016-09-25
    to: 2016-10-24
    inputs: {kwh: 1500, kw: 18}
    lines:
      - {id: demand, amount: 36.00, work: "18 x 2.00 = 36"}
      - {id: energy, amount: 55.50, work: "1500 x 0.037 = 55.5"}
    total: 91.50
  - from: 2016-10-25
    to: 2016-11-24
    inputs: {kwh: 120, kw: 3}
    lines: []
    total: 0.00
  - from: 2016-11-25
    to: 2016-12-24
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2016-12-25
    to: 2017-01-24
    inputs: {kwh: 85, kw: 3}
    lines: []
    total: 0.00
  - from: 2017-01-25
    to: 2017-02-24
    inputs: {kwh: 0, kw: 0}
    lines: []
    total: 0.00
  - from: 2017-02-25
    to: 2017-03-24
    inputs: {kwh: 200, kw: 3}
    lines: []
    total: 0.00
  - from: 2017-03-25
    to: 2017-04-24
    inputs: {kwh: 900, kw: 20}
    lines:
      - {id: demand, amount: 40.00, work: "20 x 2.00 = 40"}
      - {id: energy, amount: 33.30, work: "900 x 0.037 = 33.3"}
      - {id: non-seasonal-energy, amount: 14.99, work: "(120 + 85 + 200) x 0.037 = 14.985"}
      - {id: non-seasonal-access, amount: 30.00, work: "30.00 = 30"}
    total: 118.29
  - from: 2017-04-25
    to: 2017-05-24
    inputs: {kwh: 7000, kw: 26}
    lines:
      - {id: access, amount: 714.00, work: "714.00 = 714"}
      - {id: demand, amount: 52.00, work: "26 x 2.00 = 52"}
      - {id: energy, amount: 259.00, work: "7000 x 0.037 = 259"}
    total: 1025.00
  - from: 2017-05-25
    to: 2017-06-24
    inputs: {kwh: 9000, kw: 29}
    lines:
      - {id: access, amount: 714.00, work: "714.00 = 714"}
      - {id: demand, amount: 58.00, work: "29 x 2.00 = 58"}
      - {id: energy, amount: 333.00, work: "9000 x 0.037 = 333"}
    total: 1105.00
  - from: 2017-06-25
    to: 2017-07-24
    inputs: {kwh: 9500, kw: 30}
    lines:
      - {id: access, amount: 714.00, work: "714.00 = 714"}
      - {id: demand, amount: 60.00, work: "30 x 2.00 = 60"}
      - {id: energy, amount: 351.50, work: "9500 x 0.037 = 351.5"}
    total: 1125.50
  - from: 2017-07-25
    to: 2017-08-24
    inputs: {kwh: 9100, kw: 29}
    lines:
      - {id: access, amount: 714.00, work: "714.00 = 714"}
      - {id: demand, amount: 58.00, work: "29 x 2.00 = 58"}
      - {id: energy, amount: 336.70, work: "9100 x 0.037 = 336.7"}
    total: 1108.70
  - from: 2017-08-25
    to: 2017-09-24
    inputs: {kwh: 0, kw: 0}
    lines:
      - {id: access, amount: 714.00, work: "714.00 = 714"}
    total: 714.00
  - from: 2017-09-25
    to: 2017-10-24
    inputs: {kwh: 800, kw: 12}
    lines:
      - {id: demand, amount: 24.00, work: "12 x 2.00 = 24"}
      - {id: energy, amount: 29.60, work: "800 x 0.037 = 29.6"}
    total: 53.60
