title: {uk: Зміна товщини стінки ожеледі з діаметром, en: Change of ice wall thickness with diameter}
table: "10.3"
clause: "10.5"
axes:
  - {name: d, unit: mm, kind: linear}
columns:
  - {name: mu_1}
rows:
  - [5, 1.1]
  - - value: 10
      evidence: restored
      note:
        uk: У тексті 12. За 10.7 і приміткою 3 товщину b визначено для діаметра 10 мм, тож там коефіцієнт дорівнює одиниці.
        en: The text has 12. By 10.7 and note 3, b is defined on a 10 mm wire, so that is where the factor is one.
    - 1.0
  - [20, 0.9]
  - [30, 0.8]
  - [50, 0.7]
  - [70, 0.6]
invariants:
  - {decreasing: mu_1, along: d, strict: true}
