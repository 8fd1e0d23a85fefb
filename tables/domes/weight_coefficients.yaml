title: {uk: Коефіцієнт власної ваги сітки, en: Self-weight coefficient of the lattice}
clause: "3.4"
axes:
  - {name: material, kind: key}
columns:
  - {name: k_min}
  - {name: k_max}
rows:
  - [steel,     3, 6]
  - [aluminium, 2, 4]
invariants:
  - {holds: "k_min < k_max"}
