title: {uk: Навітряний схил двосхилого покриття, en: Windward slope of a gable roof}
clause: "9.8"
scheme: "І.2"
axes:
  - {name: alpha, unit: deg, kind: linear}
  - {name: h_1_over_l, kind: linear, above: clamp, values: [0, 0.5, 1, 2]}
columns:
  - {name: C_e1}
rows:
  - [ 0,   0, -0.6, -0.7, -0.8]
  - [20, 0.2, -0.4, -0.7, -0.8]
  - [40, 0.4,  0.3, {value: -0.2, evidence: restored, note: {uk: "надруковано «20,2»: мінус прочитано як 2", en: "printed “20,2”: the minus was read as a 2"}}, {value: -0.4, evidence: restored, note: {uk: "надруковано «20,4»: мінус прочитано як 2", en: "printed “20,4”: the minus was read as a 2"}}]
  - [60, 0.8,  0.8,  0.8,  0.8]
invariants:
  - {increasing: C_e1, along: alpha}
  - {decreasing: C_e1, along: h_1_over_l}
