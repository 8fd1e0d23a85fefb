title: {uk: Нормативний тиск вітру за районами, en: Characteristic wind pressure by region}
clause: "11.1.4"
table: "11.1"
axes:
  - name: region
    kind: key
    aliases: {Ia: ["1a"], I: ["1"], II: ["2"], III: ["3"], IV: ["4"], V: ["5"], VI: ["6"], VII: ["7"]}
columns:
  - {name: w_0, unit: kPa}
rows:
  - [Ia,  0.17]
  - [I,   0.23]
  - [II,  0.30]
  - [III, 0.38]
  - [IV,  0.48]
  - [V,   0.60]
  - [VI,  0.73]
  - [VII, 0.85]
invariants:
  - {increasing: w_0, along: region, strict: true}
