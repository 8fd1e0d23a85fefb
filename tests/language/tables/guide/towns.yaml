title: {uk: Міста, en: Towns}
axes:
  - {name: city, kind: key, transliterate: true, prefixes: ["м."]}
  - {name: oblast, kind: key, optional: true}
columns:
  - {name: S_0, unit: Pa}
rows:
  - [Кам'янка, Перша, 1000]
  - [Кам'янка, Друга, 1100]
  - [{value: Слов'янськ, aliases: [Тор]}, [Перша, Третя], 1200]
