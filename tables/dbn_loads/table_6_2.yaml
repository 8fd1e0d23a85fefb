title: {uk: Рівномірно розподілені тимчасові навантаження, en: Uniform imposed loads}
table: "6.2"
clause: "6.5"
axes:
  - {name: position, kind: key}
columns:
  - {name: q_k, unit: kPa, title: {uk: Характеристичне значення, en: Characteristic value}}
  - {name: q_p, unit: kPa, title: {uk: Квазіпостійне значення, en: Quasi-permanent value}}
  - {name: at_least, type: boolean, title: {uk: Наведено найменші значення, en: The values are minima}}
# The two rows of position 14 have no letters in print.
rows:
  - ["1",   1.5, 0.35, false]
  - ["2",   2.0, 0.85, false]
  - ["3",   2.0, 1.2,  true]
  - ["4а",  2.0, 0.85, false]
  - ["4б",  3.0, 1.2,  false]
  - ["4в",  4.0, 1.7,  false]
  - ["4г",  4.0, 1.7,  true]
  - ["5",   5.0, 5.0,  true]
  - ["6",   5.0, 2.1,  true]
  - ["7а",  4.0, 1.7,  false]
  - ["7б",  5.0, 1.8,  false]
  - ["8",   0.7, "-",  false]
  - ["9а",  4.0, 1.7,  false]
  - ["9б",  1.5, 0.6,  false]
  - ["9в",  0.5, "-",  false]
  - ["10а", 4.0, 1.7,  false]
  - ["10б", 2.0, 0.85, false]
  - ["11",  1.5, "-",  true]
  - ["12а", 3.0, 1.0,  false]
  - ["12б", 4.0, 1.7,  false]
  - ["12в", 5.0, 2.1,  false]
  - ["13",  4.0, 1.7,  false]
  - ["14а", 2.0, 0.85, true]
  - ["14б", 5.0, 2.1,  true]
invariants:
  - {holds: "q_p <= q_k"}
