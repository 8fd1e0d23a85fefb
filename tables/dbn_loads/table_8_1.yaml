title: {uk: Коефіцієнт надійності за граничним значенням снігового навантаження, en: Load factor for the limit snow load}
table: "8.1"
clause: "8.11"
axes:
  - {name: T, unit: year, kind: linear}
columns:
  - {name: gamma_fm}
rows:
  - [1, 0.24]
  - [5, 0.55]
  - [10, 0.69]
  - [20, 0.83]
  - [40, 0.96]
  - [50, 1.00]
  - [60, 1.04]
  - [80, 1.10]
  - [100, 1.14]
  - [150, 1.22]
  - [200, 1.26]
  - [300, 1.34]
  - [500, 1.44]
invariants:
  - {increasing: gamma_fm, along: T, strict: true}
