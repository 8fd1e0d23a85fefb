title: {uk: Тертя у фрикційних з’єднаннях, en: Friction in preloaded joints}
table: "36*"
clause: "11.13*"
evidence: secondary
note:
  uk: У вказівках є лише μ = 0,42; решта за github.com/pyltsin/Construct. Значення γh стосуються статичного навантаження.
  en: The guide has only μ = 0.42; the rest is from github.com/pyltsin/Construct. The values of γh are for static load.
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
