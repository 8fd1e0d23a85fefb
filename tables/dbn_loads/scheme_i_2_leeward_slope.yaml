title: {uk: Завітряний схил двосхилого покриття, en: Leeward slope of a gable roof}
clause: "9.8"
scheme: "І.2"
axes:
  - {name: alpha, unit: deg, kind: band}
  - {name: h_1_over_l, kind: linear, above: clamp, values: [0, 0.5, 1, 2]}
columns:
  - {name: C_e2}
rows:
  - ["0..60", -0.4, -0.4, -0.5, -0.8]
invariants:
  - {decreasing: C_e2, along: h_1_over_l}
