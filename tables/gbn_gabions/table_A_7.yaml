title: {uk: Дріт із полімерним покриттям, en: Polymer-coated wire}
table: "А.7"
clause: "А.6"
axes:
  - {name: mesh_type, kind: key}
columns:
  - {name: inner, unit: mm}
  - {name: outer, unit: mm}
rows:
  - [6x8,  2.2, 3.2]
  - [8x10, 2.7, 3.7]
invariants:
  - {holds: "outer == inner + 1[mm]"}
