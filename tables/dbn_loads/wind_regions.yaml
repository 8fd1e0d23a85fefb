title: {uk: Вітрові райони (легенда карти), en: Wind regions (the map's legend)}
clause: "9.6"
covers: {figures: ["9.1"]}
axes:
  - {name: region, kind: key, type: number}
columns:
  - {name: W_0, unit: Pa}
rows:
  - [1, 400]
  - [2, 450]
  - [3, 500]
  - [4, 550]
  - [5, 600]
invariants:
  - {increasing: W_0, along: region, strict: true}
