title: {uk: Коробчасті габіони, en: Box gabions}
table: "А.1"
clause: "А.1"
axes:
  - {name: length, unit: m, kind: key}
  - {name: height, unit: m, kind: key}
columns:
  - {name: width, unit: m}
  - {name: volume, unit: m^3}
rows:
  - [1.5, 0.5, 1.0, 0.75]
  - [1.5, 1.0, 1.0, 1.50]
  - [2.0, 0.5, 1.0, 1.00]
  - [2.0, 1.0, 1.0, 2.00]
  - [3.0, 0.5, 1.0, 1.50]
  - [3.0, 1.0, 1.0, 3.00]
  - [4.0, 0.5, 1.0, 2.00]
  - [4.0, 1.0, 1.0, 4.00]
invariants:
  - {approx: [volume, length * width * height], tolerance: 0.1%}
