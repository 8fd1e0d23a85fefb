title: {uk: Балки, en: Beams}
axes:
  - {name: name, kind: key}
columns:
  - {name: W, unit: cm^3}
  - {name: I, unit: cm^4}
rows:
  - [small, 100, 1000]
  - [middle, 200, 3000]
  - [large, 400, 9000]
