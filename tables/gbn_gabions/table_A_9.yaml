title: {uk: Каркаси циліндричних габіонів із сітки 8×10, en: Sack gabion cages of 8×10 mesh}
table: "А.9"
clause: "А.7"
axes:
  - {name: length, unit: m, kind: key}
  - {name: diameter, unit: m, kind: key}
columns:
  - {name: volume, unit: m^3}
  - {name: mass_zinc, unit: kg, title: {uk: "Цинк, дріт 3,0 мм", en: "Zinc, 3.0 mm wire"}}
  - {name: mass_polymer, unit: kg, title: {uk: "Цинк і полімер, дріт 2,7/3,7 мм", en: "Zinc and polymer, 2.7/3.7 mm wire"}}
rows:
  - [2, 0.65, 0.65, 10.3,  9.6]
  - [3, 0.65, 1.00, 13.8, 12.8]
  - [2, 0.95, 1.40, 16.2, 14.9]
  - [3, 0.95, 2.15, 21.3, 19.6]
invariants:
  - {approx: [volume, pi * diameter**2 / 4 * length], tolerance: 3%}
