title: {uk: Товщина стінки ожеледі на великій висоті в районах 1–3, en: Ice wall thickness at great heights in regions 1 to 3}
table: "10.1"
clause: "10.7"
axes:
  - {name: h, unit: m, kind: linear}
columns:
  - {name: b, unit: mm}
rows:
  - [200, 35]
  - [300, 45]
  - [400, 60]
invariants:
  - {increasing: b, along: h, strict: true}
