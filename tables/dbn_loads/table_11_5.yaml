title: {uk: "Частка сонячного нагріву, що йде в середню температуру", en: Share of solar heating that raises the mean temperature}
table: "11.5"
clause: "11.6"
axes:
  - {name: section, kind: key}
columns:
  - {name: k_1}
rows:
  - [metal,  0.7]
  - [thin,   0.6]   # concrete or masonry up to 15 cm
  - [medium, 0.4]   # 15 to 39 cm
  - [thick,  0.3]   # over 40 cm
invariants:
  - {holds: "0 < k_1 < 1"}
