title: {uk: Завітряна стіна, en: Leeward wall}
clause: "9.8"
scheme: "І.2"
evidence: restored
note:
  uk: Заголовок рядків утрачено; прочитано як b/l, бо схема 10 називає b і l розмірами в плані для цієї таблиці.
  en: >-
    The heading of the rows is lost; it is read as b/l, since scheme 10 names b and l as the plan dimensions for this
    table.
axes:
  - {name: b_over_l, kind: linear, below: clamp, above: clamp}
  - {name: h_1_over_l, kind: linear, below: clamp, above: clamp, values: [0.5, 1, 2]}
columns:
  - {name: C_e3}
rows:
  - [1, -0.4, -0.5, -0.6]
  - [2, -0.5, -0.6, -0.6]
invariants:
  - {decreasing: C_e3, along: h_1_over_l}
  - {decreasing: C_e3, along: b_over_l}
