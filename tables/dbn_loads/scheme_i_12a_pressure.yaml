title: {uk: Тиск по поверхні сфери, en: Pressure around a sphere}
clause: "9.8"
scheme: "І.12а"
axes:
  - {name: beta, unit: deg, kind: linear}
columns:
  - {name: C_e}
rows:
  - [  0,   1.0]
  - [ 15,   0.8]
  - [ 30,   0.4]
  - [ 45,  -0.2]
  - [ 60,  -0.8]
  - [ 75,  -1.2]
  - [ 90, -1.25]
  - [105,  -1.0]
  - [120,  -0.6]
  - [135,  -0.2]
  - [150,   0.2]
  - [175,   0.3]
  - [180,   0.4]
invariants:
  - {holds: "-1.25 <= C_e <= 1"}
