title: {uk: Міцність сітки на розтяг уздовж скруток, en: Tensile strength of mesh along the twists}
table: "А.6"
clause: "А.6"
evidence: restored
note:
  uk: >-
    У шапці стоїть кг/м², а розділ 4 дає міцність сітки в кН/м. Четвертий діаметр прочитано як 2,1; за порядком і
    таблицею А.5 це 2,7 мм.
  en: >-
    The heading has kg/m², but section 4 gives mesh strength in kN/m. The fourth diameter reads 2.1; by its place and by
    table А.5 it is 2.7 mm.
axes:
  - name: mesh_type
    kind: key
    aliases: {5x7: ["5×7"], 6x8: ["6×8"], 8x10: ["8×10"], 10x12: ["10×12"]}
  - {name: wire, unit: mm, kind: key, values: [2.0, 2.2, 2.4, 2.7, 3.0]}
columns:
  - {name: R_ns, unit: kN/m}
rows:
  - [5x7,   35,  40,  45,  "-", "-"]
  - [6x8,   30,  35,  42,  47,  "-"]
  - [8x10,  "-", "-", 34,  43,  53]
  - [10x12, "-", "-", "-", 35,  43]
invariants:
  - {holds: "30[kN/m] <= R_ns <= 53[kN/m]"}
