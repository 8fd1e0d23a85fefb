title: {uk: Питома вага часток каменю, en: Unit weight of stone particles}
table: "А.14"
clause: "6.6.2.2"
axes:
  - {name: rock, kind: key}
columns:
  - {name: gamma_stone, unit: kN/m^3}
rows:
  - [{value: basalt, aliases: [базальт]},                 29.00]
  - [{value: granite, aliases: [граніт]},                 26.00]
  - [{value: dense_limestone, aliases: [щільний вапняк]}, 26.00]
  - [{value: sandstone, aliases: [піщаник, пісковик]},    23.00]
  - [{value: soft_limestone, aliases: ["м'який вапняк"]}, 22.00]
  - [{value: tuff, aliases: [туф]},                       17.00]
invariants:
  - {holds: "gamma_stone >= 17[kN/m^3]"}
