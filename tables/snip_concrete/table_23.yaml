title: {uk: Розрахункові опори дроту й канатів, en: Design strengths of wire and strand}
table: "23"
clause: "2.27"
evidence: secondary
note:
  uk: "Зі сторінки smartarchitect.ru/stps-45-4.html; офіційного тексту не відкривали."
  en: "From the page smartarchitect.ru/stps-45-4.html; no official text was opened."
axes:
  - {name: steel_class, kind: key}
  - {name: d, unit: mm, kind: band}
columns:
  - {name: R_s, unit: MPa}
  - {name: R_sw, unit: MPa}
  - {name: R_sc, unit: MPa}
rows:
  - [Bp-I,  "3..5",  410,  290,  375]
  - [B-II,  3,       1250, 1000, 400]
  - [B-II,  "4..5",  1170, 940,  400]
  - [B-II,  6,       1050, 835,  400]
  - [B-II,  7,       1000, 785,  400]
  - [B-II,  8,       915,  680,  400]
  - [Bp-II, 3,       1250, 1000, 500]
  - [Bp-II, "4..5",  1170, 940,  500]
  - [Bp-II, 6,       1000, 785,  500]
  - [Bp-II, 7,       915,  730,  500]
  - [Bp-II, 8,       850,  680,  500]
  - [K-7,   "6..12", 1250, 1000, 400]
  - [K-7,   15,      1180, 945,  400]
  - [K-19,  14,      1250, 1000, 400]
invariants:
  - {holds: "0.7 * R_s <= R_sw <= 0.81 * R_s"}
  - {holds: "R_sc <= R_s"}
