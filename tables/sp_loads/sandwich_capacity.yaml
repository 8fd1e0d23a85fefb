title: {uk: Несуча здатність сендвіч-панелей за рівномірного навантаження, en: Capacity of sandwich panels under a uniform load}
clause: "лекція: панелі"
table: "лекція: панелі"
evidence: restored
note:
  uk: Вирівнювання стовпців втрачено. Неповні рядки зсунуто до коротких прольотів, що дає нижню межу, хоч би де були втрачені комірки. «19» прочитано як 119, «17» — як 117, прольоти «3» і «.9» — як 5 і 5,5.
  en: The column alignment is lost. Short rows are set against the short spans, which gives a lower bound wherever the lost cells were. «19» is read as 119, «17» as 117, and the spans «3» and «.9» as 5 and 5.5.
axes:
  - {name: thickness, unit: mm, kind: key}
  - name: span
    unit: m
    kind: band
    values: ["<= 1.5", "(1.5..2]", "(2..2.5]", "(2.5..3]", "(3..3.5]", "(3.5..4]", "(4..4.5]", "(4.5..5]", "(5..5.5]", "(5.5..6]"]
columns:
  - {name: q_u, unit: kgf/m^2}
rows:
  - [50,  217, 156, 119,  98,  76, "-", "-", "-", "-", "-"]
  - [80,  232, 189, 164, 114,  94,  74,  65,  46, "-", "-"]
  - [100, 254, 213, 175, 143, 120,  96,  71,  44,  26, "-"]
  - [120, 271, 225, 190, 160, 134, 115,  97,  76,  56,  35]
  - [150, 274, 241, 215, 189, 163, 138, 117,  95,  74,  52]
  - [200, 289, 262, 235, 210, 184, 157, 133, 108,  85, {unreadable: true, note: {uk: У рядку бракує комірки., en: The row is one cell short.}}]
  - [250, 305, 260, 232, 200, 186, 150, 128, 110, {unreadable: true, note: {uk: У рядку бракує двох комірок., en: The row is two cells short.}}, {unreadable: true, note: {uk: У рядку бракує двох комірок., en: The row is two cells short.}}]
invariants:
  - {decreasing: q_u, along: span, strict: true}
