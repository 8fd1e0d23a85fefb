title: {uk: Вага пароізоляції, en: Weight of vapour barriers}
clause: "лекція: покриття"
table: "лекція: пароізоляція"
axes:
  - name: vapour_barrier
    kind: key
    aliases:
      bitumen_emulsion_2mm: [бітумна емульсійна паста]
      bitumen_rubber_mastic_1mm: [бітумно-каучукова мастика]
      hot_bitumen_4mm: [гарячий бітум]
      glassine: [пергамін]
      polyethylene_film: [поліетиленова плівка]
      felt: [руберойд]
      felt_on_mastic: [руберойд на мастиці]
      felt_on_hot_bitumen: [руберойд на гарячому бітумі]
      coated_felt_on_hot_bitumen: [руберойд під шаром бітуму]
columns:
  - {name: g_n, unit: tf/m^2}
  - {name: gamma_f}
rows:
  - [bitumen_emulsion_2mm,       0.002,  {value: 1.3, evidence: restored, note: {uk: Стоїть «13»., en: It reads «13».}}]
  - [bitumen_rubber_mastic_1mm,  0.001,  {value: 1.3, evidence: restored, note: {uk: Стоїть «13»., en: It reads «13».}}]
  - [hot_bitumen_4mm,            0.005,  {value: 1.2, evidence: restored, note: {uk: Стоїть «192»., en: It reads «192».}}]
  - [glassine,                   0.001,  1.2]
  - [polyethylene_film,          0.0001, 1.2]
  - [felt,                       0.001,  1.2]
  - [felt_on_mastic,             0.001,  {value: 1.2, evidence: restored, note: {uk: Стоїть «19»., en: It reads «19».}}]
  - [felt_on_hot_bitumen,        0.002,  1.2]
  - [coated_felt_on_hot_bitumen, 0.002,  {value: 1.2, evidence: restored, note: {uk: Стоїть «12»., en: It reads «12».}}]
invariants:
  - {holds: "1.2 <= gamma_f <= 1.3"}
