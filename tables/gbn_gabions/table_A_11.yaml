title: {uk: "Каркаси матраців із сітки 6×8, дріт 2,7 мм", en: "Mattress cages of 6×8 mesh, 2.7 mm wire"}
table: "А.11"
clause: "А.10"
axes:
  - {name: length, unit: m, kind: key}
  - {name: height, unit: m, kind: key}
columns:
  - {name: width, unit: m}
  - {name: mass_zinc, unit: kg}
  - {name: per_area_zinc, unit: kg/m^2}
  - {name: mass_polymer, unit: kg}
  - {name: per_area_polymer, unit: kg/m^2}
rows:
  - [3, 0.17, 2, 23.0, 3.83, 25.9, 4.31]
  - [4, 0.17, 2, 30.5, 3.81, 34.3, 4.29]
  - [5, 0.17, 2, 38.0, 3.80, 42.7, 4.27]
  - [6, 0.17, 2, 45.5, 3.79, 51.2, 4.26]
  - [3, 0.23, 2, 24.4, 4.06, 27.4, 4.57]
  - [4, 0.23, 2, 32.2, 4.03, 36.3, 4.53]
  - [5, 0.23, 2, 40.1, 4.01, 45.1, 4.51]
  - [6, 0.23, 2, 48.0, 4.00, 54.0, 4.50]
  - [3, 0.30, 2, 25.9, 4.32, 29.2, 4.86]
  - [4, 0.30, 2, 34.2, 4.28, 38.5, 4.82]
  - [5, 0.30, 2, 42.6, 4.26, 47.9, 4.79]
  - [6, 0.30, 2, 50.9, 4.24, 57.2, 4.77]
invariants:
  - {approx: [mass_zinc, per_area_zinc * length * width], tolerance: 0.5%}
  - {approx: [mass_polymer, per_area_polymer * length * width], tolerance: 0.5%}
