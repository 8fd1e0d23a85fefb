title: {uk: Коефіцієнт критичного напруження стінки, en: Factor of the critical bending stress of a web}
table: "21"
clause: "7.4*"
evidence: secondary
note: {uk: "У вказівках є лише 35,5; решта за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.", en: "The guide has only 35.5; the rest is from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples."}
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
