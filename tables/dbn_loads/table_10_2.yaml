title: {uk: Зміна товщини стінки ожеледі з висотою, en: Change of ice wall thickness with height}
table: "10.2"
clause: "10.5"
axes:
  - {name: h, unit: m, kind: linear}
columns:
  - {name: k}
rows:
  - [  5, 0.8]
  - [ 10, 1.0]
  - [ 20, 1.2]
  - [ 30, 1.4]
  - [ 50, 1.6]
  - [ 70, 1.8]
  - [100, 2.0]
invariants:
  - {increasing: k, along: h, strict: true}
