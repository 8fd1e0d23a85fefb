title: {uk: Вітрові райони під час ожеледі (легенда карти), en: Wind regions during icing (the map's legend)}
clause: "10.9"
covers: {figures: ["10.2"]}
axes:
  - {name: region, kind: key, type: number}
columns:
  - {name: W_B, unit: Pa}
rows:
  - [1, 150]
  - [2, 200]
  - [3, 250]
  - [4, 300]
  - [5, 350]
  - [6, 400]
invariants:
  - {increasing: W_B, along: region, strict: true}
