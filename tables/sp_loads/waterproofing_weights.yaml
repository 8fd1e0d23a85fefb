title: {uk: Вага гідроізоляції, en: Weight of waterproofing}
clause: "лекція: покриття"
table: "лекція: гідроізоляція"
axes:
  - name: waterproofing
    kind: key
    aliases:
      bitumen_5mm: [бітумна обмазка]
      hydroizol: [гідроізол]
      water_glass_10mm: [рідке скло]
      izol: [ізол]
      fine_concrete_40mm: [дрібнозернистий бетон]
      bitumen_coated_foil: [металоізол]
      synthetic_resin_4mm: [синтетична смола]
      polyethylene_film_2mm: [поліетиленова плівка]
      glass_fibre_felt: [склоруберойд]
      cement_mortar_15mm: [цементно-піщаний розчин]
columns:
  - {name: g_n, unit: tf/m^2}
  - {name: gamma_f}
rows:
  - [bitumen_5mm,           0.006, 1.3]
  - [hydroizol,             0.001, 1.2]
  - [water_glass_10mm,      0.016, 1.3]
  - [izol,                  0.001, 1.2]
  - [fine_concrete_40mm,    0.070, 1.2]
  - [bitumen_coated_foil,   0.002, 1.3]
  - [synthetic_resin_4mm,   0.003, 1.3]
  - [polyethylene_film_2mm, 0.001, 1.2]
  - [glass_fibre_felt,      0.002, 1.2]
  - [cement_mortar_15mm,    0.027, {value: 1.3, evidence: restored, note: {uk: Комірку втрачено; узято коефіцієнт цементної стяжки з таблиці елементів покрівлі., en: The cell is lost; the factor is that of a cement screed in the table of roofing.}}]
invariants:
  - {holds: "1.2 <= gamma_f <= 1.3"}
