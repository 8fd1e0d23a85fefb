title: {uk: Ожеледні райони (легенда карти), en: Ice regions (the map's legend)}
clause: "10.7"
covers: {figures: ["10.1"]}
axes:
  - {name: region, kind: key, type: number}
columns:
  - {name: b, unit: mm}
rows:
  - [1, 12]
  - [2, 16]
  - [3, 19]
  - [4, 22]
  - [5, 28]
  - [6, 34]
invariants:
  - {increasing: b, along: region, strict: true}
