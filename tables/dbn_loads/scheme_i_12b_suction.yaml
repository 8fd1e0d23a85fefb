title: {uk: Множник до відсмоктування на стінці циліндра, en: Factor on the suction around a cylinder}
clause: "9.8"
scheme: "І.12б"
axes:
  - {name: h_1_over_d, kind: linear}
columns:
  - {name: k_1}
rows:
  - [0.2,  0.8]
  - [0.5,  0.9]
  - [  1, 0.95]
  - [  2,  1.0]
  - [  5,  1.1]
  - [ 10, 1.15]
  - [ 25,  1.2]
invariants:
  - {increasing: k_1, along: h_1_over_d, strict: true}
