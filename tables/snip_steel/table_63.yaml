title: {uk: Модуль пружності, en: Elastic modulus}
table: "63"
clause: "МВ 3.3"
axes:
  - {name: material, kind: key}
columns:
  - {name: E, unit: MPa}
rows:
  - [steel, 206000]
