title: {uk: Коефіцієнти глибини проплавлення кутових швів, en: Throat factors of fillet welds}
table: "34*"
clause: "11.2*"
covers: {tables: ["МВ 9"]}
evidence: restored
note:
  uk: Межі об’єднаних клітинок втрачено; значення розподілено між катетами із загального знання норми. Приклад підтверджує 0,9 і 1,05.
  en: The spans of merged cells are lost; the values are spread over the legs from general knowledge of the norm. The worked example confirms 0.9 and 1.05.
axes:
  - {name: process, kind: key}
  - {name: position, kind: key}
  - {name: k_f, unit: mm, kind: band, values: ["3..8", "9..12", "14..16", ">= 18"]}
columns:
  - {name: beta_f}
  - {name: beta_z}
rows:
  - [automatic,      boat,                                         1.1, 1.15,  1.1, 1.15,  1.1, 1.15,  0.7, 1.0]
  - [automatic,      flat,                                         1.1, 1.15,  0.9, 1.05,  0.9, 1.05,  0.7, 1.0]
  - [semi_automatic, boat,                                         0.9, 1.05,  0.9, 1.05,  0.8, 1.0,   0.7, 1.0]
  - [semi_automatic, [flat, horizontal, vertical],                 0.9, 1.05,  0.8, 1.0,   0.7, 1.0,   0.7, 1.0]
  - [manual,         [boat, flat, horizontal, vertical, overhead], 0.7, 1.0,   0.7, 1.0,   0.7, 1.0,   0.7, 1.0]
invariants:
  - {holds: "beta_f < beta_z"}
