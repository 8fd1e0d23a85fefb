title: {uk: Опори дроту й канатів для другої групи граничних станів, en: Serviceability strengths of wire and strand}
table: "20"
clause: "2.25"
evidence: secondary
note:
  uk: "Зі сторінки smartarchitect.ru/stps-45-4.html; офіційного тексту не відкривали."
  en: "From the page smartarchitect.ru/stps-45-4.html; no official text was opened."
axes:
  - {name: steel_class, kind: key}
  - {name: d, unit: mm, kind: band}
columns:
  - {name: R_s_ser, unit: MPa}
rows:
  - [Bp-I,  "3..5",  490]
  - [B-II,  3,       1500]
  - [B-II,  "4..5",  1400]
  - [B-II,  6,       1255]
  - [B-II,  7,       1200]
  - [B-II,  8,       1100]
  - [Bp-II, 3,       1500]
  - [Bp-II, "4..5",  1400]
  - [Bp-II, 6,       1200]
  - [Bp-II, 7,       1100]
  - [Bp-II, 8,       1000]
  - [K-7,   "6..12", 1500]
  - [K-7,   15,      1400]
  - [K-19,  14,      1500]
