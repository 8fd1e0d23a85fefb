title: {uk: Циліндричні габіони, en: Sack gabions}
table: "А.4"
clause: "А.4"
axes:
  - {name: length, unit: m, kind: key}
  - {name: diameter, unit: m, kind: key}
columns:
  - {name: volume, unit: m^3}
rows:
  - [2.0, 0.65, 0.65]
  - [3.0, 0.65, 1.00]
  - [4.0, 0.65, 1.30]
  - [2.0, 0.95, 1.40]
  - [3.0, 0.95, 2.10]
invariants:
  - {approx: [volume, pi * diameter**2 / 4 * length], tolerance: 3%}
