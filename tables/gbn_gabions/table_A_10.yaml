title: {uk: Маса рулонної сітки, en: Mass of rolled mesh}
table: "А.10"
clause: "А.9"
axes:
  - {name: coating, kind: key}
  - {name: mesh_type, kind: key}
  - {name: wire, unit: mm, kind: key}
columns:
  - {name: mass, unit: kg/m^2}
rows:                                  # every roll is 2 to 3 m high
  - [zinc,    10x12, 2.7, 1.230]
  - [zinc,    10x12, 3.0, 1.510]
  - [zinc,    8x10,  2.7, 1.430]
  - [zinc,    8x10,  3.0, 1.780]
  - [zinc,    6x8,   2.2, 1.200]
  - [zinc,    6x8,   2.7, 1.840]
  - [zinc,    5x7,   2.0, 1.240]
  - [polymer, 8x10,  2.7, 1.680]
  - [polymer, 6x8,   2.2, 1.490]
invariants:
  - {holds: "1[kg/m^2] < mass < 2[kg/m^2]"}
