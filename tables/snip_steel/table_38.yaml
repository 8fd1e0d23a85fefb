title: {uk: Найменші катети кутових швів, en: Least legs of fillet welds}
table: "38*"
clause: "12.8"
covers: {tables: ["МВ 10"]}
axes:
  - {name: joint, kind: key}
  - {name: process, kind: key}
  - {name: R_yn, unit: MPa, kind: band}
  - {name: t, unit: mm, kind: band, values: ["4..5", "(5..10]", "(10..16]", "(16..22]", "(22..32]", "(32..40]", "(40..80]"]}
columns:
  - {name: k_f_min, unit: mm}
# The print has whole millimetres (4-5, 6-10, …); a thickness between two columns takes the next one.
rows:
  - [[tee, lap, corner], manual,                      "<= 430",     4, 5, 6, 7, 8, 9,  10]
  - [[tee, lap, corner], manual,                      "(430..530]", 5, 6, 7, 8, 9, 10, 12]
  - [[tee, lap, corner], [automatic, semi_automatic], "<= 430",     3, 4, 5, 6, 7, 8,  9]
  - [[tee, lap, corner], [automatic, semi_automatic], "(430..530]", 4, 5, 6, 7, 8, 9,  10]
  - [tee_one_sided,      manual,                      "<= 380",     5, 6, 7, 8, 9, 10, 12]
  - [tee_one_sided,      [automatic, semi_automatic], "<= 380",     4, 5, 6, 7, 8, 9,  10]
invariants:
  - {increasing: k_f_min, along: t, strict: true}
