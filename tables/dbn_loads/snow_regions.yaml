title: {uk: Снігові райони (легенда карти), en: Snow regions (the map's legend)}
clause: "8.5"
covers: {figures: ["8.1"]}
axes:
  - {name: region, kind: key, type: number}
columns:
  - {name: S_0, unit: Pa}
rows:
  - [1, 800]
  - [2, 1000]
  - [3, 1200]
  - [4, 1400]
  - [5, 1600]
  - [6, 1800]
invariants:
  - {increasing: S_0, along: region, strict: true}
