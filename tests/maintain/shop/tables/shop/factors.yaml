title: Span factor
clause: "3"
table: "1"
axes:
  - {name: span, unit: m, kind: linear, below: clamp}
columns:
  - {name: k}
rows:
  - [1, 1.0]
  - [2, 1.2]
  - [3, 1.5]
invariants:
  - {increasing: k}
