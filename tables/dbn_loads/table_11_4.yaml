title: {uk: Коефіцієнт орієнтації поверхні, en: Orientation factor of a surface}
table: "11.4"
clause: "11.6"
evidence: restored
note:
  uk: Числа зсунуто на рядок угору відносно назв; їх розставлено в тому самому порядку.
  en: The numbers stand one line above their labels; they are matched in the same order.
axes:
  - {name: surface, kind: key}
columns:
  - {name: k}
rows:
  - [horizontal, 1.0]
  - [south,      1.0]
  - [west,       0.9]
  - [east,       0.7]
