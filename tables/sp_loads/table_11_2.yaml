title: {uk: Коефіцієнт зміни тиску вітру з висотою, en: Height factor of wind pressure}
clause: "11.1.6"
table: "11.2"
evidence: secondary
note:
  uk: За відкритими калькуляторами вітрового навантаження; значення на висоті 10 м збігаються з github.com/Konstantin8105/load.
  en: From public wind load calculators; the values at 10 m agree with github.com/Konstantin8105/load.
axes:
  - {name: z_e, unit: m, kind: linear, below: clamp, above: clamp}
  - {name: terrain, kind: key, values: [A, B, C]}
columns:
  - {name: k}
rows:
  - [5,   0.75, 0.50, 0.40]
  - [10,  1.00, 0.65, 0.40]
  - [20,  1.25, 0.85, 0.55]
  - [40,  1.50, 1.10, 0.80]
  - [60,  1.70, 1.30, 1.00]
  - [80,  1.85, 1.45, 1.15]
  - [100, 2.00, 1.60, 1.25]
  - [150, 2.25, 1.90, 1.55]
  - [200, 2.45, 2.10, 1.80]
  - [250, 2.65, 2.30, 2.00]
  - [300, 2.75, 2.50, 2.20]
  - [350, 2.75, 2.75, 2.35]
  - [480, 2.75, 2.75, 2.75]
invariants:
  - {increasing: k, along: z_e}
