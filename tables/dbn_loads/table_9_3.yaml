title:
  uk: Коефіцієнт надійності за експлуатаційним значенням вітрового навантаження
  en: Load factor for the service value of wind load
clause: "9.15"
table: "9.3"
evidence: restored
note:
  uk: "Назви рядків переставлено. η — верхній рядок: у ньому стоїть 0,02, назване в 9.15."
  en: The row labels are swapped. η is the upper row, which holds the 0.02 that 9.15 names.
axes:
  - {name: eta, kind: linear}
columns:
  - {name: gamma_fe}
rows:
  - [0.002, 0.42]
  - [0.005, 0.33]
  - [ 0.01, 0.27]
  - [ 0.02, 0.21]
  - [ 0.03, 0.18]
  - [ 0.04, 0.16]
  - [ 0.05, 0.14]
  - [  0.1, 0.09]
invariants:
  - {decreasing: gamma_fe, along: eta, strict: true}
