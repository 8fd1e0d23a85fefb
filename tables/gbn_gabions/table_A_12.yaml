title: {uk: Маса елементів армоґрунтової стіни, en: Mass of reinforced-soil wall units}
table: "А.12"
clause: "А.11"
axes:
  - {name: length, unit: m, kind: key}
  - {name: height, unit: m, kind: key, values: [0.5, 1.0]}
columns:
  - {name: mass, unit: kg}
rows:                                  # 2 m wide; 8x10 mesh of 2.7/3.7 mm polymer-coated wire
  - [4.0, 24.2, 29.7]
  - [5.0, 27.2, 32.7]
  - [6.0, 30.2, 35.7]
invariants:
  - {approx: [mass, "6.7[kg] + 3[kg/m] * length + 11[kg/m] * height"], tolerance: 1%}
