title: {uk: Продавлювання ростверку колоною, en: Punching of a cap by the column}
description:
  uk: Прямокутна колона; c_1 міряють уздовж її сторони a_col, c_2 — уздовж b_col. Реакції паль беруть від навантажень на верху ростверку.
  en: A rectangular column; c_1 is measured along its side a_col, c_2 along b_col. Pile reactions are those from the loads on top of the cap.
outputs: [F_per, F_u, punching]

use:
  concrete: {module: snip_concrete.concrete}

nodes:
  F_side:
    title:
      uk: Сума реакцій паль поза пірамідою з більш навантаженого боку
      en: Sum of the pile reactions outside the pyramid, on the more loaded side
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    unit: kN
    input: {min: 0, max: 500000}
    description: {uk: Палі на осі колони входять половиною реакції., en: Piles on the column's axis count by half.}

  h_0:
    title: {uk: Робоча висота ростверку, en: Effective depth of the cap}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    unit: m
    input: {min: 0.15, max: 6}

  a_col:
    title: {uk: Сторона колони вздовж c_1, en: Column side along c_1}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    unit: m
    input: {min: 0.1, max: 5}

  b_col:
    title: {uk: Сторона колони вздовж c_2, en: Column side along c_2}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    unit: m
    input: {min: 0.1, max: 5}

  c_1:
    title: {uk: Від грані колони до грані найближчих паль уздовж a_col, en: Column face to the nearest pile face along a_col}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    unit: m
    input: {min: 0, max: 10}

  c_2:
    title: {uk: Від грані колони до грані найближчих паль уздовж b_col, en: Column face to the nearest pile face along b_col}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    unit: m
    input: {min: 0, max: 10}

  alpha:
    title:
      uk: Частка сили, що доходить до плити; 1 без стакана
      en: Share of the force that reaches the slab; 1 without a socket
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    input: {min: 0.85, max: 1, default: 1}

  F_per:
    title: {uk: Продавлювальна сила, en: Punching force}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    covers: {formulas: ["ДП 4.3.2"]}
    unit: kN
    accepts: {min: 0, max: 1000000}
    expr: 2 * F_side

  c_1_eff:
    title: {uk: Розрахункова відстань c_1, en: Effective distance c_1}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    unit: m
    cases:
      - when: c_1 <= h_0
        expr: max(c_1, 0.4 * h_0)
      - expr: h_0
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  c_2_eff:
    title: {uk: Розрахункова відстань c_2, en: Effective distance c_2}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    unit: m
    cases:
      - when: c_2 <= h_0
        expr: max(c_2, 0.4 * h_0)
      - expr: h_0
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  k_1:
    title: {uk: Крутість граней піраміди вздовж a_col, en: Steepness of the pyramid along a_col}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    accepts: {min: 1, max: 2.5}
    expr: h_0 / c_1_eff

  k_2:
    title: {uk: Крутість граней піраміди вздовж b_col, en: Steepness of the pyramid along b_col}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    accepts: {min: 1, max: 2.5}
    expr: h_0 / c_2_eff

  F_u:
    title: {uk: Опір продавлюванню, en: Punching resistance}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    covers: {clauses: ["ДП 4.3"], formulas: ["ДП 4.3.1"]}
    unit: kN
    expr: 2 * h_0 * concrete.R_bt_eff / alpha * (k_1 * (b_col + c_2_eff) + k_2 * (a_col + c_1_eff))
    evidence: restored
    note:
      uk: Формулу (4.3.1) проєкту пошкоджено; її відновлено з числової підстановки, яка дає 6890 кН, а не надруковані 7101.
      en: The project's formula (4.3.1) is damaged; it is restored from the substitution, which gives 6890 kN and not the 7101 printed.

  punching:
    title: {uk: Міцність на продавлювання колоною, en: Strength against punching by the column}
    norm: Посібник з ростверків до СНиП 2.03.01-84
    clause: "2.2"
    check: F_per <= F_u
