title: {uk: Сніг біля парапету, en: Snow at a parapet}
description:
  uk: "Схема 10: найбільше навантаження біля парапету й ширина замету."
  en: "Scheme 10: the greatest load at a parapet and the width of the drift."
outputs: [S_m, S_e, S_p, mu, b]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1

nodes:
  h:
    title: {uk: Висота парапету над покрівлею, en: Height of the parapet above the roof}
    clause: "8.7"
    scheme: "Ж.10"
    unit: m
    input: {above: 0, max: 30}

  drifts:
    title: {uk: Парапет досить високий для замету, en: The parapet is high enough for a drift}
    clause: "8.7"
    scheme: "Ж.10"
    expr: h / 1[m] > flat.S_0 / 2[kPa]
    evidence: restored
    note:
      uk: "Формулу пошкоджено: стоїть «h>%»; відновлено як h > S0/2 за вцілілими числами й поясненням."
      en: The formula is damaged to 'h>%'; restored as h > S0/2 from the surviving numbers and the legend.

  mu:
    title: {uk: Коефіцієнт форми біля парапету, en: Shape factor at the parapet}
    clause: "8.7"
    scheme: "Ж.10"
    accepts: {min: 0, max: 20}
    cases:
      - when: drifts
        expr: min(2 * (h / 1[m]) / (flat.S_0 / 1[kPa]), 3)
        evidence: restored
        note:
          uk: Чисельник утрачено; 2h/S0 узято як у схемах 8 і 11, і на межі h = S0/2 це дає 1.
          en: The numerator is lost; 2h/S0 is as in schemes 8 and 11, and gives 1 at the limit h = S0/2.
      - expr: 1
        warn:
          - code: no_drift
            message:
              uk: "Парапет не вищий за S0/2, тож схема 10 не діє: наведено рівномірний сніг."
              en: "The parapet is no higher than S0/2, so scheme 10 does not apply: uniform snow is shown."

  S_m:
    title: {uk: Граничне розрахункове навантаження біля парапету, en: Limit design load at the parapet}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.10"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження біля парапету, en: Service design load at the parapet}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.10"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження біля парапету, en: Quasi-permanent design load at the parapet}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.10"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p

  b:
    title: {uk: Ширина замету, en: Width of the drift}
    clause: "8.7"
    scheme: "Ж.10"
    unit: m
    accepts: {above: 0, max: 100}
    applies: drifts
    expr: 2 * h
    evidence: unverified
    note:
      uk: Ескіз утрачено; 2h узято із загальних відомостей про цю схему, так само як у схемах 8 і 11. Звірте з друкованим ескізом.
      en: The sketch is lost; 2h is from general knowledge of this scheme, and is as in schemes 8 and 11. Check it against the printed sketch.
