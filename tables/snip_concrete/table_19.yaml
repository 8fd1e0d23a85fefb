title: {uk: Опори стержнів для другої групи граничних станів, en: Serviceability strengths of bars}
table: "19"
clause: "2.25"
evidence: secondary
note:
  uk: "Зі сторінки smartarchitect.ru/stps-45-4.html; офіційного тексту не відкривали."
  en: "From the page smartarchitect.ru/stps-45-4.html; no official text was opened."
axes:
  - {name: steel_class, kind: key}
columns:
  - {name: R_s_ser, unit: MPa}
rows:
  - [A-I,   235]
  - [A-II,  295]
  - [A-III, 390]
  - [A-IV,  590]
  - [A-V,   785]
  - [A-VI,  985]
