title: {uk: Коефіцієнти надійності для ваги устаткування, en: Load factors for the weight of equipment}
table: "6.1"
clause: "6.4"
axes:
  - {name: item, kind: key}
columns:
  - {name: gamma_fm}
rows:
  - [fixed,      1.05]
  - [insulation, 1.20]
  - [liquid,     1.00]
  - [bulk,       1.10]
  - [truck,      1.20]
invariants:
  - {holds: "gamma_fm >= 1"}
