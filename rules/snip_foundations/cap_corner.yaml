title: {uk: Продавлювання ростверку кутовою палею, en: Punching of a cap by a corner pile}
description:
  uk: "Індекси 1 і 2 — два напрями в плані. Таблиці β у пакеті немає: коли c більша за 0,4·h_01, β задають."
  en: "Indices 1 and 2 are the two directions in plan. The pack lacks the β table: give β where c exceeds 0.4·h_01."
outputs: [F_u, punching]

use:
  concrete: {module: snip_concrete.concrete}

nodes:
  F:
    title: {uk: Розрахункова реакція кутової палі, en: Design reaction of the corner pile}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    unit: kN
    input: {min: 0, max: 50000}

  h_01:
    title: {uk: Висота ростверку над верхом палі, en: Depth of the cap above the pile's top}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    unit: m
    input: {min: 0.15, max: 6}

  b_01:
    title:
      uk: Від внутрішньої грані палі до краю ростверку, напрям 1
      en: Pile's inner face to the cap's edge, direction 1
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    unit: m
    input: {min: 0.1, max: 3}

  b_02:
    title:
      uk: Від внутрішньої грані палі до краю ростверку, напрям 2
      en: Pile's inner face to the cap's edge, direction 2
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    unit: m
    input: {min: 0.1, max: 3}

  c_01:
    title:
      uk: Від внутрішньої грані палі до грані колони, напрям 1
      en: Pile's inner face to the column's face, direction 1
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    unit: m
    input: {min: -3, max: 10}

  c_02:
    title:
      uk: Від внутрішньої грані палі до грані колони, напрям 2
      en: Pile's inner face to the column's face, direction 2
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    unit: m
    input: {min: -3, max: 10}

  c_01_eff:
    title: {uk: Розрахункова відстань c_01, en: Effective distance c_01}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    unit: m
    cases:
      - when: c_01 <= h_01
        expr: max(c_01, 0.4 * h_01)
      - expr: h_01
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  c_02_eff:
    title: {uk: Розрахункова відстань c_02, en: Effective distance c_02}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    unit: m
    cases:
      - when: c_02 <= h_01
        expr: max(c_02, 0.4 * h_01)
      - expr: h_01
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  beta_1:
    title: {uk: Коефіцієнт β у напрямі 1, en: "Factor β, direction 1"}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    accepts: {min: 0.5, max: 1}
    cases:
      - when: c_01 <= 0.4 * h_01
        expr: 1
      - ask:
          uk: Візьміть beta_1 з таблиці посібника з ростверків за відношенням h_01/c_01
          en: Take beta_1 from the pile-cap handbook's table, by the ratio h_01/c_01

  beta_2:
    title: {uk: Коефіцієнт β у напрямі 2, en: "Factor β, direction 2"}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    accepts: {min: 0.5, max: 1}
    cases:
      - when: c_02 <= 0.4 * h_01
        expr: 1
      - ask:
          uk: Візьміть beta_2 з таблиці посібника з ростверків за відношенням h_01/c_02
          en: Take beta_2 from the pile-cap handbook's table, by the ratio h_01/c_02

  F_u:
    title: {uk: Опір продавлюванню, en: Punching resistance}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    covers: {clauses: ["ДП 4.4"], formulas: ["ДП 4.3.3"]}
    unit: kN
    expr: concrete.R_bt_eff * h_01 * (beta_1 * (b_02 + c_02_eff / 2) + beta_2 * (b_01 + c_01_eff / 2))
    evidence: restored
    note:
      uk: Формулу (4.3.3) проєкту пошкоджено; її відновлено з числової підстановки, яка дає 975 кН.
      en: The project's formula (4.3.3) is damaged; it is restored from the substitution, which gives 975 kN.

  punching:
    title: {uk: Міцність на продавлювання кутовою палею, en: Strength against punching by the corner pile}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.9"
    check: F <= F_u
