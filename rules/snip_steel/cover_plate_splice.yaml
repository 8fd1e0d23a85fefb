title: {uk: Стик балки на приварених накладках, en: Girder splice with welded cover plates}
description:
  uk: Потрібні площа накладок і розрахункова довжина кутових швів з одного боку стику. Пояси несуть увесь момент; стінку приєднують на її повну міцність.
  en: The cover area and the effective length of fillet weld needed on one side of the splice. The flanges carry the whole moment; the web is joined for its full strength.
outputs: [N_f, N_w, A_cover_req, l_w_flange, l_w_web, flange_weld.leg_min, web_weld.leg_min, flange_weld.leg_max,
          web_weld.leg_max]

use:
  girder:
    module: snip_steel.girder
    with:
      E: E
      gamma_c: gamma_c
  flange_weld:
    module: snip_steel.fillet_weld
    with:
      N: N_f
      n: 1
      joint: '"lap"'
      k_f: k_f
      consumable: consumable
      process: process
      position: position
      t: max(girder.t_f, t_cover)
      t_thin: min(girder.t_f, t_cover)
      R_un: R_un
      R_yn: R_yn
      gamma_c: gamma_c
  web_weld:
    module: snip_steel.fillet_weld
    with:
      N: N_w
      n: 1
      joint: '"lap"'
      k_f: k_f_web
      consumable: consumable
      process: process
      position: position
      t: max(girder.t_w, t_cover_web)
      t_thin: min(girder.t_w, t_cover_web)
      R_un: R_un
      R_yn: R_yn
      gamma_c: gamma_c

nodes:
  consumable:
    title: {uk: Тип електрода або марка дроту, en: Electrode type or wire}
    clause: "3.4"
    input: {key: table_56.consumable}

  process:
    title: {uk: Спосіб зварювання, en: Welding process}
    clause: "11.2*"
    input: {key: table_34.process}

  position:
    title: {uk: Положення шва, en: Welding position}
    clause: "11.2*"
    input: {key: table_34.position}

  k_f:
    title: {uk: Катет швів поясних накладок, en: Weld leg at the flange covers}
    clause: "11.2*"
    unit: mm
    input: {min: 3, max: 40}

  k_f_web:
    title: {uk: Катет швів накладок стінки, en: Weld leg at the web covers}
    clause: "11.2*"
    unit: mm
    input: {min: 3, max: 40}

  t_cover:
    title: {uk: Товщина поясної накладки, en: Thickness of a flange cover}
    clause: "МВ 2.7"
    unit: mm
    input: {min: 4, max: 100}

  t_cover_web:
    title: {uk: Товщина накладки стінки, en: Thickness of a web cover}
    clause: "МВ 2.7"
    unit: mm
    input: {min: 4, max: 100}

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
    expr: 206000[MPa]

  x:
    title: {uk: Відстань від опори до стику, en: From the support to the splice}
    clause: "МВ 2.7"
    unit: m
    accepts: {above: 0}
    expr: girder.L / 2

  in_span:
    title: {uk: Стик має бути в межах прольоту, en: The splice must lie within the span}
    clause: "МВ 2.7"
    require: x < girder.L
    triggers: [x]

  M:
    title: {uk: Згинальний момент у стику, en: Bending moment at the splice}
    clause: "МВ 2.7"
    unit: kN*m
    accepts: {min: 0}
    expr: girder.q * x * (girder.L - x) / 2

  Q:
    title: {uk: Поперечна сила в стику, en: Shear at the splice}
    clause: "МВ 2.7"
    unit: kN
    accepts: {min: 0}
    expr: girder.q * abs(girder.L / 2 - x)

  b:
    title: {uk: Ширина пояса в стику, en: Flange width at the splice}
    clause: "МВ 2.7"
    unit: mm
    cases:
      - when: given(girder.b_f1) and min(x, girder.L - x) <= girder.c
        expr: girder.b_end
      - expr: girder.b_f

  I:
    title: {uk: Момент інерції в стику, en: Second moment at the splice}
    clause: "МВ 2.7"
    unit: cm^4
    expr: girder.I_w + 2 * b * girder.t_f * (girder.h_f / 2)**2

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    unit: MPa
    accepts: {min: 150, max: 700}
    expr: girder.R_y

  R_un:
    title: {uk: Нормативний тимчасовий опір, en: Characteristic tensile strength}
    clause: "3.1*"
    unit: MPa
    accepts: {above: 0}
    expr: girder.R_un

  R_yn:
    title: {uk: Нормативна межа текучості, en: Characteristic yield strength}
    clause: "3.1*"
    unit: MPa
    accepts: {above: 0}
    expr: girder.R_yn

  N_f:
    title: {uk: Сила в стику пояса, en: Force at the flange joint}
    clause: "МВ 2.7"
    unit: kN
    expr: M / girder.h_f
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  N_w:
    title: {uk: Сила в стику стінки, en: Force at the web joint}
    clause: "МВ 2.7"
    unit: kN
    expr: girder.h_w * girder.t_w * R_y * gamma_c

  A_cover_req:
    title: {uk: Потрібна площа накладок одного пояса, en: Cover area needed at one flange}
    clause: "5.1"
    covers: {clauses: ["МВ 2.7"]}
    unit: cm^2
    expr: N_f / (R_y * gamma_c)

  l_w_flange:
    title: {uk: Потрібна сумарна довжина швів одного пояса, en: Total weld length needed at one flange}
    clause: "11.2*"
    covers: {clauses: ["МВ 2.7"]}
    unit: mm
    expr: flange_weld.l_w_req
    warn:
      - code: long_side_weld
        when: l_w_flange > 2 * 85 * flange_weld.beta_f * k_f
        message:
          uk: "Фланговий шов працює лише на довжині 85 βf kf: двох таких швів замало."
          en: "A side weld counts for only 85 βf kf of its length: two such welds are not enough."

  l_w_web:
    title: {uk: Потрібна сумарна довжина швів стінки, en: Total weld length needed at the web}
    clause: "11.2*"
    covers: {clauses: ["МВ 2.7"]}
    unit: mm
    expr: web_weld.l_w_req
