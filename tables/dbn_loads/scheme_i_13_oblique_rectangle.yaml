title:
  uk: Прямокутник, вітер під кутом 40–50° (таблиця 3 схеми 13)
  en: Rectangle, wind at 40–50° (table 3 of scheme 13)
clause: "9.8"
scheme: "І.13"
evidence: restored
note:
  uk: Заголовок стовпця пошкоджено; прочитано як l/b, як у тексті схеми.
  en: The column’s heading is damaged; it is read as l/b, as in the scheme’s text.
axes:
  - {name: l_over_b, kind: linear, below: clamp, above: clamp}
columns:
  - {name: C_x_inf}
rows:
  - [0.2, 2.0]
  - [0.5, 1.7]
invariants:
  - {decreasing: C_x_inf, along: l_over_b, strict: true}
