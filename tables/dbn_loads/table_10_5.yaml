title: {uk: Коефіцієнт надійності за граничним значенням вітру під час ожеледі, en: Load factor for the limit wind during icing}
table: "10.5"
clause: "10.11"
axes:
  - {name: T, unit: year, kind: linear}
columns:
  - {name: gamma_fw}
rows:
  - [  5, 0.45]
  - [ 10, 0.61]
  - [ 15, 0.71]
  - [ 25, 0.83]
  - [ 40, 0.95]
  - [ 50, 1.00]
  - [ 70, 1.08]
  - [100, 1.16]
  - [150, 1.26]
  - [200, 1.33]
  - [300, 1.43]
  - [500, 1.55]
invariants:
  - {increasing: gamma_fw, along: T, strict: true}
