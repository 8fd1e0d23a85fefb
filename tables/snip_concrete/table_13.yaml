title: {uk: Розрахункові опори важкого бетону, en: Design strengths of heavy concrete}
table: "13"
clause: "2.13"
evidence: secondary
note:
  uk: За TCXDVN 356:2005, що повторює цю таблицю. Проєкт підтверджує рядки B15 і B30; останній він помилково називає B25.
  en: As in TCXDVN 356:2005, which repeats this table. The project confirms rows B15 and B30, and miscalls the latter B25.
axes:
  - {name: concrete_class, kind: key}
columns:
  - {name: R_b, unit: MPa}
  - {name: R_bt, unit: MPa}
rows:
  - [B15, 8.5,  0.75]
  - [B20, 11.5, 0.9]
  - [B25, 14.5, 1.05]
  - [B30, 17,   1.2]
  - [B35, 19.5, 1.3]
  - [B40, 22,   1.4]
  - [B45, 25,   1.45]
  - [B50, 27.5, 1.55]
invariants:
  - {holds: "10 * R_bt < R_b < 20 * R_bt"}
