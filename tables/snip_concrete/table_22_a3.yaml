title: {uk: Розрахункові опори стержнів класу A-III, en: Design strengths of class A-III bars}
table: "22"
clause: "2.27"
evidence: secondary
note:
  uk: "Зі сторінки smartarchitect.ru/stps-45-4.html; офіційного тексту не відкривали. Проєкт підтверджує 365 і 285 МПа; його 335 МПа для 6–8 мм вважаємо опискою замість 355."
  en: "From the page smartarchitect.ru/stps-45-4.html; no official text was opened. The project confirms 365 and 285 MPa; its 335 MPa for 6 to 8 mm is taken as a slip for 355."
axes:
  - {name: d, unit: mm, kind: band}
columns:
  - {name: R_s, unit: MPa}
  - {name: R_sw, unit: MPa}
  - {name: R_sc, unit: MPa}
rows:
  - ["6..8",   355, 285, 355]
  - ["10..40", 365, 290, 365]
invariants:
  - {approx: [R_sw, 0.8 * R_s], tolerance: 3%}
  - {holds: "R_sc <= R_s"}
