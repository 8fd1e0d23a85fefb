title: {uk: Торцеве опорне ребро, en: End bearing stiffener}
description:
  uk: Зминання торця ребра та стійкість таврового стояка з ребра і смуги стінки з площини балки.
  en: Bearing of the end of the stiffener, and buckling out of the girder's plane of the tee strut that it makes with a strip of web.
outputs: [A_req, slenderness, sigma, end_bearing, strut_stability]

use:
  steel:
    module: snip_steel.steel
    with:
      product: '"sheet"'
      t: t_s
  buckling:
    module: snip_steel.buckling
    with:
      slenderness: max(slenderness, 10)
      R_y: R_y
      E: E

nodes:
  F:
    title: {uk: Опорна реакція, en: Support reaction}
    clause: "7.12"
    unit: kN
    input: {above: 0, max: 100000}

  h_w:
    title: {uk: Висота стінки, en: Web depth}
    clause: "МВ 2.3.1"
    unit: mm
    input: {above: 0, max: 6000}

  t_w:
    title: {uk: Товщина стінки, en: Web thickness}
    clause: "МВ 2.3.1"
    unit: mm
    input: {min: 4, max: 60}

  b_s:
    title: {uk: Ширина ребра, en: Stiffener width}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: mm
    input: {min: 50, max: 2000}

  t_s:
    title: {uk: Товщина ребра, en: Stiffener thickness}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: mm
    input: {min: 4, max: 200}
    warn:
      - code: thin_stiffener
        when: t_s < 20[mm]
        message: {uk: "Опорне ребро, тонше за 20 мм, не рекомендовано.", en: A bearing stiffener under 20 mm is not recommended.}

  gamma_c:
    title: {uk: "Коефіцієнт умов роботи (1, якщо таблиця 6* не дає іншого)", en: Service factor (1 unless table 6* gives another)}
    clause: "4*"
    table: "6*"
    input: {min: 0.5, max: 1.2, default: 1}

  E:
    title: {uk: Модуль пружності сталі, en: Elastic modulus of steel}
    clause: "МВ 3.3"
    table: "63"
    unit: MPa
    accepts: {min: 150000, max: 250000}
    expr: table_63("steel")

  projection:
    title: {uk: Виступ ребра нижче пояса, en: Projection below the flange}
    clause: "7.12"
    covers: {clauses: ["МВ 3.1"], figures: ["МВ 2.5"]}
    unit: mm
    accepts: {min: 0, max: 500}
    expr: 20[mm]

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 150, max: 700}
    expr: steel.R_y

  R_p:
    title: {uk: Розрахунковий опір зминанню торця, en: Design resistance to end bearing}
    clause: "3.1*"
    covers: {clauses: ["МВ 2.6"]}
    unit: MPa
    accepts: {above: 0}
    expr: steel.R_p

  R_end:
    title:
      uk: "Опір торця: зминанню за виступу до 1,5 товщини, інакше стиску"
      en: "Resistance of the end: bearing up to a projection of 1.5 thicknesses, else compression"
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: MPa
    cases:
      - when: projection <= 1.5 * t_s
        expr: R_p
      - expr: R_y

  A_req:
    title: {uk: Потрібна площа торця, en: End area needed}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: cm^2
    expr: F / (R_end * gamma_c)
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 27,95.
      en: The formula is lost from the text; the worked figure 27.95 fixes it.

  t_s_req:
    title: {uk: Потрібна товщина ребра, en: Stiffener thickness needed}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: mm
    expr: A_req / b_s

  end_bearing:
    title: {uk: Міцність торця ребра, en: Bearing of the stiffener's end}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    check: t_s >= t_s_req

  S:
    title: {uk: "Смуга стінки, що працює з ребром", en: Strip of web acting with the stiffener}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: mm
    expr: 0.65 * t_w * sqrt(E / R_y)
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 19,9.
      en: The formula is lost from the text; the worked figure 19.9 fixes it.

  A:
    title: {uk: Площа стояка, en: Area of the strut}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: cm^2
    expr: b_s * t_s + S * t_w

  I:
    title: {uk: Момент інерції стояка, en: Second moment of the strut}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: cm^4
    expr: t_s * b_s**3 / 12 + S * t_w**3 / 12
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 23,54.
      en: The formula is lost from the text; the worked figure 23.54 fixes it.

  i:
    title: {uk: Радіус інерції стояка, en: Radius of gyration of the strut}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: cm
    expr: sqrt(I / A)

  slenderness:
    title: {uk: Гнучкість стояка, en: Slenderness of the strut}
    symbol: lambda
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    expr: h_w / i

  phi:
    title:
      uk: Коефіцієнт поздовжнього згину (гнучкість до 10 взято за 10)
      en: Buckling factor (a slenderness under 10 counts as 10)
    clause: "5.3"
    covers: {clauses: ["МВ 2.6"]}
    accepts: {above: 0, max: 1}
    expr: buckling.phi

  sigma:
    title: {uk: Напруження в стояку, en: Stress in the strut}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: MPa
    expr: F / (phi * A)

  strut_stability:
    title: {uk: Стійкість опорної частини, en: Stability of the support}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    check: sigma <= R_y * gamma_c
    warn:
      - code: wide_stiffener
        when: b_s > t_s * sqrt(E / R_y)
        message:
          uk: Звис ребра перевищує межу, встановлену для стиснутого пояса; воно може втратити місцеву стійкість.
          en: The stiffener's outstand exceeds the limit set for a compression flange; it may buckle locally.
