title: {uk: Вага основних елементів покриття, en: Weight of the main roof elements}
clause: "лекція: покриття"
table: "лекція: 1"
axes:
  - name: element
    kind: key
    aliases:
      gravel_in_mastic: [гравій у мастиці]
      four_ply_membrane: [чотиришаровий килим]
      mineral_wool: [мінеральна вата]
      felt_vapour_barrier: [пароізоляція з руберойду]
      profiled_deck: [профільований настил]
      purlins: [прогони]
      truss: [ферма]
      bracing: [в’язі]
columns:
  - {name: g_min, unit: kPa}
  - {name: g_max, unit: kPa}
  - {name: gamma_f}
rows:
  - [gravel_in_mastic,    0.21, 0.21, {value: 1.3, evidence: restored, note: {uk: У «13» втрачено кому., en: «13» has lost its comma.}}]
  - [four_ply_membrane,   0.16, 0.16, 1.3]
  - [mineral_wool,        0.20, 0.30, 1.3]
  - [felt_vapour_barrier, 0.04, 0.04, 1.3]
  - [profiled_deck,       0.11, {value: 0.15, evidence: restored, note: {uk: "Стоїть «0.11..20,15».", en: "It reads «0.11..20,15»."}}, 1.05]
  - [purlins,             0.10, 0.15, 1.05]
  - [truss,               0.20, 0.40, 1.05]
  - [bracing,             0.03, 0.15, 1.05]
invariants:
  - {holds: "g_min <= g_max"}
  - {holds: "1.05 <= gamma_f <= 1.3"}
