title: {uk: Коефіцієнт просторової кореляції пульсацій, en: Spatial correlation factor of the pulsations}
clause: "11.1.11"
table: "11.6"
evidence: secondary
note:
  uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами.
  en: From github.com/Konstantin8105/load and other public calculators.
axes:
  - {name: rho, unit: m, kind: linear}
  - {name: chi, unit: m, kind: linear, values: [5, 10, 20, 40, 80, 160, 350]}
columns:
  - {name: nu}
rows:
  - [0.1, 0.95, 0.92, 0.88, 0.83, 0.76, 0.67, 0.56]
  - [5,   0.89, 0.87, 0.84, 0.80, 0.73, 0.65, 0.54]
  - [10,  0.85, 0.84, 0.81, 0.77, 0.71, 0.64, 0.53]
  - [20,  0.80, 0.78, 0.76, 0.73, 0.68, 0.61, 0.51]
  - [40,  0.72, 0.72, 0.70, 0.67, 0.63, 0.57, 0.48]
  - [80,  0.63, 0.63, 0.61, 0.59, 0.56, 0.51, 0.44]
  - [160, 0.53, 0.53, 0.52, 0.50, 0.47, 0.44, 0.38]
invariants:
  - {decreasing: nu, along: rho}
  - {decreasing: nu, along: chi}
