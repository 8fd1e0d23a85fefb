title: {uk: Коефіцієнт надійності за граничним значенням ваги ожеледі, en: Load factor for the limit weight of ice}
table: "10.4"
clause: "10.10"
axes:
  - {name: T, unit: year, kind: linear}
columns:
  - {name: gamma_fm}
rows:
  - [  5, 0.46]
  - [ 10, 0.63]
  - [ 15, 0.72]
  - [ 25, 0.84]
  - [ 40, 0.95]
  - [ 50, 1.00]
  - [ 70, 1.08]
  - [100, 1.16]
  - [150, 1.25]
  - [200, 1.32]
  - [300, 1.42]
  - [500, 1.53]
invariants:
  - {increasing: gamma_fm, along: T, strict: true}
