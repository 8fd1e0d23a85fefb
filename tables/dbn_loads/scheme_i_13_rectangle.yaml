title: {uk: "Прямокутник, вітер на грань (таблиця 3 схеми 13)", en: "Rectangle, wind on a face (table 3 of scheme 13)"}
clause: "9.8"
scheme: "І.13"
evidence: restored
note:
  uk: >-
    Заголовок стовпця пошкоджено; прочитано як l/b, як у тексті схеми. «<15» прочитано як ≤ 1,5, бо наступний рядок —
    ≥ 3.
  en: >-
    The column’s heading is damaged; it is read as l/b, as in the scheme’s text. “<15” is read as ≤ 1.5, since the
    next row is ≥ 3.
axes:
  - {name: l_over_b, kind: linear, below: clamp, above: clamp}
columns:
  - {name: C_x_inf}
rows:
  - [1.5, 2.1]
  - [  3, 1.6]
invariants:
  - {decreasing: C_x_inf, along: l_over_b, strict: true}
