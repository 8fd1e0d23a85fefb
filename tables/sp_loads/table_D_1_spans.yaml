title:
  uk: Прольоти, за яких видимі покриття й перекриття мають граничний прогин l/n
  en: Spans at which exposed roofs and floors have the deflection limit l/n
clause: "Д.2.1"
table: "Д.1"
evidence: restored
note:
  uk: «11120» — це l/120, «1250» — l/250, «1236 (24)» — l ≥ 36 (24).
  en: «11120» is l/120, «1250» is l/250, and «1236 (24)» is l ≥ 36 (24).
axes:
  - {name: "n", kind: key, type: number}
columns:
  - {name: l_tall, unit: m, title: {uk: Проліт, en: Span}}
  - {name: l_low, unit: m, title: {uk: Проліт у дужках, en: Span in brackets}}
rows:
  - [120,  1,  1]
  - [150,  3,  3]
  - [200,  6,  6]
  - [250, 24, 12]
  - [300, 36, 24]
invariants:
  - {holds: "l_low <= l_tall"}
