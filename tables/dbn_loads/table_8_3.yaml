title: {uk: Коефіцієнт надійності за експлуатаційним значенням снігового навантаження, en: Load factor for the service snow load}
table: "8.3"
clause: "8.12"
axes:
  - {name: eta, kind: linear}
columns:
  - {name: gamma_fe}
rows:
  - [0.002, 0.88]
  - [0.005, 0.74]
  - [0.01, 0.62]
  - [0.02, 0.49]
  - [0.03, 0.40]
  - [0.04, 0.34]
  - [0.05, 0.28]
  - [0.1, 0.10]
invariants:
  - {decreasing: gamma_fe, along: eta, strict: true}
