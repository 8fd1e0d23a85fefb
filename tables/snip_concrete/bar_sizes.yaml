title: {uk: Сортамент стержнів і дроту, en: Sizes of bars and wire}
norm: ГОСТ 5781-82, ГОСТ 6727-80
table: "1"
evidence: unverified
note:
  uk: Ряд діаметрів відтворено із загального знання стандартів; площі обчислено як площі круга.
  en: The series of diameters is from general knowledge of the standards; the areas are those of a circle.
axes:
  - {name: diameter, unit: mm, kind: key}
columns:
  - {name: area, unit: cm^2}
rows:
  - [3,  0.071]
  - [4,  0.126]
  - [5,  0.196]
  - [6,  0.283]
  - [8,  0.503]
  - [10, 0.785]
  - [12, 1.131]
  - [14, 1.539]
  - [16, 2.011]
  - [18, 2.545]
  - [20, 3.142]
  - [22, 3.801]
  - [25, 4.909]
  - [28, 6.158]
  - [32, 8.042]
  - [36, 10.179]
  - [40, 12.566]
invariants:
  - {approx: [area, pi * diameter**2 / 4], tolerance: 0.5%}
