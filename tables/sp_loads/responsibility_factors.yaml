title: {uk: Найменші коефіцієнти надійності за відповідальністю, en: Least responsibility factors}
norm: ГОСТ Р 54257-2010
clause: "9.1"
table: "2"
axes:
  - {name: level, kind: key, aliases: {"1а": ["1a"], "1б": ["1b"]}}
columns:
  - {name: gamma_n}
rows:
  - ["1а", 1.2]
  - [{value: "1б", evidence: restored, note: {uk: Рівень розпізнано як «16»., en: The level was scanned as «16».}}, 1.1]
  - ["2",  1.0]
  - ["3",  0.8]
invariants:
  - {holds: "0.8 <= gamma_n <= 1.2"}
