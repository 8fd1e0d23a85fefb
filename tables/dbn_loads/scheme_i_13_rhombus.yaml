title: {uk: Ромб (таблиця 3 схеми 13), en: Rhombus (table 3 of scheme 13)}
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
  - [0.5, 1.9]
  - [  1, 1.6]
  - [  2, 1.1]
invariants:
  - {decreasing: C_x_inf, along: l_over_b, strict: true}
