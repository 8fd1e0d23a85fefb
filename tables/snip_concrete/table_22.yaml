title: {uk: "Розрахункові опори стержнів, крім класу A-III", en: Design strengths of bars other than class A-III}
table: "22"
clause: "2.27"
evidence: secondary
note:
  uk: "Зі сторінки smartarchitect.ru/stps-45-4.html; офіційного тексту не відкривали. Проєкт підтверджує R_sw класу A-I і R_s класу A-II."
  en: "From the page smartarchitect.ru/stps-45-4.html; no official text was opened. The project confirms R_sw of A-I and R_s of A-II."
axes:
  - {name: steel_class, kind: key}
columns:
  - {name: R_s, unit: MPa}
  - {name: R_sw, unit: MPa}
  - {name: R_sc, unit: MPa}
rows:
  - [A-I,  225, 175, 225]
  - [A-II, 280, 225, 280]
  - [A-IV, 510, 405, 450]
  - [A-V,  680, 545, 500]
  - [A-VI, 815, 650, 500]
invariants:
  - {approx: [R_sw, 0.8 * R_s], tolerance: 3%}
  - {holds: "R_sc <= R_s"}
