title: {uk: Розрахункові опори болтів, en: Design resistances of bolts}
table: "58*"
clause: "3.5"
covers: {tables: ["МВ 4"]}
axes:
  - {name: bolt_class, kind: key, type: number}
columns:
  - {name: R_bs, unit: MPa}
  - {name: R_bt, unit: MPa}
rows:
  - [4.6,  150, 170]
  - [4.8,  160, 160]
  - [5.6,  190, 210]
  - [5.8,  200, 200]
  - [6.6,  230, 250]
  - [8.8,  320, 400]
  - [10.9, 400, 500]
invariants:
  - {holds: "R_bs <= R_bt <= 1.25 * R_bs"}
