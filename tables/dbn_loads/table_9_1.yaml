title:
  uk: Коефіцієнт надійності за граничним значенням вітрового навантаження
  en: Load factor for the limit value of wind load
clause: "9.14"
table: "9.1"
axes:
  - {name: T, unit: year, kind: linear}
columns:
  - {name: gamma_fm}
rows:
  - [  5, 0.55]
  - [ 10, 0.69]
  - [ 15, 0.77]
  - [ 25, 0.87]
  - [ 40, 0.96]
  - [ 50, 1.00]
  - [ 70, 1.07]
  - [100, 1.14]
  - [150, 1.22]
  - [200, 1.28]
  - [300, 1.35]
  - [500, 1.45]
invariants:
  - {increasing: gamma_fm, along: T, strict: true}
