title: {uk: Коефіцієнт критичного напруження стінки, en: Factor of the critical bending stress of a web}
table: "21"
clause: "7.4*"
evidence: secondary
note: {uk: "У вказівках є лише 35,5; решта за github.com/pyltsin/Construct.", en: "The guide has only 35.5; the rest is from github.com/pyltsin/Construct."}
axes:
  - {name: delta, kind: linear, below: clamp, above: clamp}
columns:
  - {name: c_cr}
rows:
  - [0.8, 30.0]
  - [1,   31.5]
  - [2,   33.3]
  - [4,   34.6]
  - [6,   34.8]
  - [10,  35.1]
  - [30,  35.5]
invariants:
  - {increasing: c_cr, along: delta, strict: true}
