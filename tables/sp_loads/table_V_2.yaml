title: {uk: Аеродинамічні коефіцієнти стін прямокутної будівлі, en: Pressure coefficients of the walls of a rectangular building}
clause: "11.1.7"
table: "В.2"
evidence: secondary
note:
  uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами; бічних стін не внесено.
  en: From github.com/Konstantin8105/load and other public calculators; side walls are not held.
axes:
  - {name: surface, kind: key}
columns:
  - {name: c}
rows:
  - [windward,  0.8]
  - [leeward,  -0.5]
invariants:
  - {holds: "abs(c) <= 1"}
