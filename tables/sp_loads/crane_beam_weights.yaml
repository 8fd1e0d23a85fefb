title: {uk: Орієнтовна вага підкранової конструкції, en: Approximate weight of a crane runway structure}
clause: "лекція: підкранові балки"
table: "лекція: 2"
axes:
  - {name: B, unit: m, kind: band}
  - {name: crane_capacity, unit: t, kind: band, values: ["16..20", 30, 50]}
columns:
  - {name: G_n, unit: kN}
rows:
  - [6,   9, 12, 16]
  - [12, 29, 35, 45]
invariants:
  - {increasing: G_n, along: B, strict: true}
  - {increasing: G_n, along: crane_capacity, strict: true}
