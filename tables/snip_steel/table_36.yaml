title: {uk: Тертя у фрикційних з’єднаннях, en: Friction in preloaded joints}
table: "36*"
clause: "11.13*"
evidence: secondary
note:
  uk: У вказівках є лише μ = 0,42; решта за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro. Значення γh стосуються статичного навантаження.
  en: The guide has only μ = 0.42; the rest is from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples. The values of γh are for static load.
axes:
  - {name: surface, kind: key}
columns:
  - {name: mu}
  - {name: gamma_h}
rows:
  - [blasted,       0.58, 1.12]
  - [flame_cleaned, 0.42, 1.12]
  - [brushed,       0.35, 1.17]
  - [untreated,     0.25, 1.30]
invariants:
  - {holds: "0 < mu < 1 < gamma_h"}
