title:
  uk: Правильний многокутник за Re > 4·10⁵ (таблиця 4 схеми 13)
  en: Regular polygon at Re > 4·10⁵ (table 4 of scheme 13)
clause: "9.8"
scheme: "І.13"
axes:
  - {name: sides, kind: linear}
columns:
  - {name: C_x_inf}
rows:
  - [ 5, 1.8]
  - [ 6, 1.5]
  - [ 8, 1.5]
  - [10, 1.2]
  - [12, 1.0]
invariants:
  - {decreasing: C_x_inf, along: sides}
