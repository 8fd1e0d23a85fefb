title: {uk: Дріт кромок і перев'язки, en: Selvedge and lacing wire}
table: "А.8"
clause: "А.6"
axes:
  - {name: wire, unit: mm, kind: key}
columns:
  - {name: selvedge, unit: mm}
  - {name: lacing, unit: mm}
rows:
  - [2.0, 2.4, 2.0]
  - [2.2, 2.7, 2.0]
  - [2.4, 3.0, 2.0]
  - [2.7, 3.4, 2.2]
  - [3.0, 3.9, 2.4]
invariants:
  - {holds: "lacing <= wire < selvedge"}
