title: {uk: Коефіцієнт надійності за граничним значенням кранового навантаження, en: Load factor for the limit value of a crane load}
table: "7.1"
clause: "7.9"
axes:
  - {name: T, unit: year, kind: linear}
columns:
  - {name: gamma_fm}
rows:
  - [50, 1.1]
  - [10, {value: 1.07, evidence: restored, note: {uk: "У тексті «1507»: кому прочитано як цифру.", en: "The text has “1507”: the comma was read as a digit."}}]
  - [1, 1.02]
  - [0.1, 0.97]
invariants:
  - {increasing: gamma_fm, along: T, strict: true}
