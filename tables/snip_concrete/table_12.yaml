title: {uk: Опори важкого бетону для другої групи граничних станів, en: Serviceability strengths of heavy concrete}
table: "12"
clause: "2.12"
evidence: unverified
note:
  uk: Проєкт дає лише рядок B30. Решту відтворено із загального знання норми; вони узгоджуються з таблицею 13 за коефіцієнтів 1,3 і 1,5.
  en: The project gives only row B30. The rest are from general knowledge of the norm, and agree with table 13 at factors of 1.3 and 1.5.
axes:
  - {name: concrete_class, kind: key}
columns:
  - {name: R_b_ser, unit: MPa}
  - {name: R_bt_ser, unit: MPa}
rows:
  - [B15, 11,   1.15]
  - [B20, 15,   1.4]
  - [B25, 18.5, 1.6]
  - [B30, 22,   1.8]
  - [B35, 25.5, 1.95]
  - [B40, 29,   2.1]
  - [B45, 32,   2.2]
  - [B50, 36,   2.3]
invariants:
  - {holds: "9 * R_bt_ser < R_b_ser < 16 * R_bt_ser"}
