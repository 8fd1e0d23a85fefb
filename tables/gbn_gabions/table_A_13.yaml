title: {uk: Маса елементів зеленої стіни, en: Mass of green wall units}
table: "А.13"
clause: "А.11"
axes:
  - {name: length, unit: m, kind: key}
  - {name: height, unit: m, kind: key}
columns:
  - {name: mass, unit: kg}
rows:                                  # 2 m wide; 8x10 mesh of 2.7/3.7 mm polymer-coated wire
  - [3.0, 0.45, 13.5]
  - [4.0, 0.45, 17.0]
  - [5.0, 0.45, 20.5]
  - [3.0, 0.60, 14.0]
  - [4.0, 0.60, 17.5]
  - [5.0, 0.60, 21.0]
invariants:
  - {approx: [mass, "3.25[kg] + 3.5[kg/m] * length"], tolerance: 3%}
