title:
  uk: Коефіцієнт для снігу за відношенням ваги покриття до ваги снігу
  en: Snow load factor by the ratio of roof weight to snow weight
clause: "3.4"
evidence: unverified
note:
  uk: Ряд наведено із загальних знань про СНиП II-6-74. Джерело друкує лише одну точку, 1,455 за відношення 0,89, і ряд її відтворює.
  en: The series is from general knowledge of СНиП II-6-74. The source prints one point only, 1.455 at a ratio of 0.89, which the series reproduces.
axes:
  - {name: ratio, kind: linear, below: clamp, above: clamp}
columns:
  - {name: gamma_p}
rows:
  - [0.4, 1.60]
  - [0.6, 1.55]
  - [0.8, 1.50]
  - [1.0, 1.40]
invariants:
  - {decreasing: gamma_p, along: ratio, strict: true}
