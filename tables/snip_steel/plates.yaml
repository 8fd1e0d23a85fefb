title: {uk: Листова сталь, en: Stock plates}
table: "МВ 8"
evidence: restored
note: {uk: "Цифри мас розсипано по рядках; зібрано за густиною 7850 кг/м³.", en: "The digits of the masses are scattered; reassembled by the density 7850 kg/m³."}
axes:
  - {name: t, unit: mm, kind: key}
columns:
  - {name: mass, unit: kg/m^2}
rows:
  - [6,  47.1]
  - [8,  62.8]
  - [10, 78.5]
  - [12, 94.2]
  - [14, 109.9]
  - [16, 125.6]
  - [18, 141.3]
  - [20, 157.0]
  - [22, 172.7]
  - [25, 196.3]
  - [28, 219.8]
  - [30, 235.5]
  - [32, 251.2]
  - [36, 282.6]
  - [40, 314.0]
  - [45, 353.3]
  - [50, 392.5]
  - [60, 471.0]
invariants:
  - {approx: [mass, "t * 7850[kg/m^3]"], tolerance: 0.1%}
