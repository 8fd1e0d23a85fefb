title: {uk: Коефіцієнт висоти, en: Height factor}
table: "9.01"
clause: "9.9"
axes:
  - {name: z, unit: m, kind: linear, below: clamp}
  - {name: terrain, kind: key, values: [I, II, III]}
columns:
  - {name: C_h}
rows:
  - [5,  0.90, 0.70, 0.40]
  - [10, 1.20, {value: 0.90, evidence: restored, note: {uk: Стоїть 090., en: It reads 090.}}, "-"]
invariants:
  - {increasing: C_h, along: z}
