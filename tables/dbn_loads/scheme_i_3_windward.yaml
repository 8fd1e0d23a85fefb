title: {uk: Навітряна частина склепіння, en: Windward part of a vault}
clause: "9.8"
scheme: "І.3"
axes:
  - {name: h_1_over_l, kind: linear, above: clamp}
  - {name: f_over_l, kind: linear, values: [0.1, 0.2, 0.3, 0.4, 0.5]}
columns:
  - {name: C_e1}
rows:
  - [  0,  0.1,  0.2,  0.4, 0.6, 0.7]
  - [0.2, -0.2, -0.1,  0.2, 0.5, 0.7]
  - [  1, -0.8, -0.7, -0.3, 0.3, 0.7]
invariants:
  - {increasing: C_e1, along: f_over_l}
  - {decreasing: C_e1, along: h_1_over_l}
