title: {uk: Початкові модулі пружності важкого бетону, en: Initial moduli of heavy concrete}
table: "18"
clause: "2.14"
evidence: secondary
note:
  uk: "Зі сторінки smartarchitect.ru/stps-45-4.html; офіційного тексту не відкривали."
  en: "From the page smartarchitect.ru/stps-45-4.html; no official text was opened."
axes:
  - {name: concrete_class, kind: key}
  - {name: curing, kind: key, values: [natural, heat]}
columns:
  - {name: E_b, unit: GPa}
rows:
  - [B15, 23,   20.5]
  - [B20, 27,   24]
  - [B25, 30,   27]
  - [B30, 32.5, 29]
  - [B35, 34.5, 31]
  - [B40, 36,   32.5]
  - [B45, 37.5, 34]
  - [B50, 39,   35]
