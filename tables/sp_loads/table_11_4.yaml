title: {uk: Коефіцієнт пульсації тиску вітру, en: Pulsation factor of wind pressure}
clause: "11.1.8"
table: "11.4"
evidence: secondary
note:
  uk: За відкритими калькуляторами вітрового навантаження; значення на висоті 10 м збігаються з github.com/Konstantin8105/load.
  en: From public wind load calculators; the values at 10 m agree with github.com/Konstantin8105/load.
axes:
  - {name: z_e, unit: m, kind: linear, below: clamp, above: clamp}
  - {name: terrain, kind: key, values: [A, B, C]}
columns:
  - {name: zeta}
rows:
  - [5,   0.85, 1.22, 1.78]
  - [10,  0.76, 1.06, 1.78]
  - [20,  0.69, 0.92, 1.50]
  - [40,  0.62, 0.80, 1.26]
  - [60,  0.58, 0.74, 1.14]
  - [80,  0.56, 0.70, 1.06]
  - [100, 0.54, 0.67, 1.00]
  - [150, 0.51, 0.62, 0.90]
  - [200, 0.49, 0.58, 0.84]
  - [250, 0.47, 0.56, 0.80]
  - [300, 0.46, 0.54, 0.76]
  - [350, 0.46, 0.52, 0.73]
  - [480, 0.46, 0.50, 0.68]
invariants:
  - {decreasing: zeta, along: z_e}
