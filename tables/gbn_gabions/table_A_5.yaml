title: {uk: Допуск на діаметр дроту і маса цинку, en: Wire tolerance and zinc coating}
table: "А.5"
clause: "А.5"
axes:
  - {name: wire, unit: mm, kind: key}
columns:
  - {name: tolerance, unit: mm}
  - {name: zinc, unit: kg/m^2}
rows:
  - [2.0, 0.06, 0.240]
  - [2.2, 0.06, 0.240]
  - [2.4, 0.06, 0.260]
  - [2.7, 0.08, 0.260]
  - [3.0, 0.08, 0.275]
  - [3.4, 0.10, 0.275]
  - [3.9, 0.10, 0.290]
invariants:
  - {holds: "zinc >= 0.24[kg/m^2]"}
