title: {uk: Верхня частина склепіння, en: Crown of a vault}
clause: "9.8"
scheme: "І.3"
axes:
  - {name: f_over_l, kind: linear}
columns:
  - {name: C_e2}
rows:
  - [0.1, -0.8]
  - [0.2, -0.9]
  - [0.3, -1.0]
  - [0.4, -1.1]
  - [0.5, -1.2]
invariants:
  - {decreasing: C_e2, along: f_over_l, strict: true}
