title: {uk: Стик балки на приварених накладках, en: Girder splice with welded cover plates}
description:
  uk: Потрібні площа накладок і розрахункова довжина кутових швів з одного боку стику. Пояси несуть увесь момент; стінку приєднують на її повну міцність.
  en: The cover area and the effective length of fillet weld needed on one side of the splice. The flanges carry the whole moment; the web is joined for its full strength.
outputs: [N_f, N_w, A_cover_req, l_w_flange, l_w_web, flange_weld.leg_min, web_weld.leg_min, flange_weld.leg_max,
          web_weld.leg_max]

use:
  cut:
    module: snip_steel.splice_section
    with:
      girder.grade: grade
  # Each joint is one run of the total length; l_w_flange warns of the cap on side welds.
  flange_weld:
    module: snip_steel.fillet_weld
    with:
      N: N_f
      n: 1
      continuous: "True"
      joint: '"lap"'
      k_f: k_f
      consumable: consumable
      process: process
      position: position
      t: max(cut.girder.t_f, t_cover)
      t_thin: min(cut.girder.t_f, t_cover)
      R_un: R_un
      R_yn: R_yn
      gamma_c: gamma_c
  web_weld:
    module: snip_steel.fillet_weld
    with:
      N: N_w
      n: 1
      continuous: "True"
      joint: '"lap"'
      k_f: k_f_web
      consumable: consumable
      process: process
      position: position
      t: max(cut.girder.t_w, t_cover_web)
      t_thin: min(cut.girder.t_w, t_cover_web)
      R_un: R_un
      R_yn: R_yn
      gamma_c: gamma_c

nodes:
  grade:
    title: {uk: Сталь (або задайте її опори), en: Steel grade (or give its resistances)}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    input: {key: table_51.grade}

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

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    unit: MPa
    accepts: {min: 150, max: 700}
    expr: cut.girder.R_y

  R_un:
    title: {uk: Нормативний тимчасовий опір, en: Characteristic tensile strength}
    clause: "3.1*"
    unit: MPa
    accepts: {above: 0}
    expr: cut.girder.R_un

  R_yn:
    title: {uk: Нормативна межа текучості, en: Characteristic yield strength}
    clause: "3.1*"
    unit: MPa
    accepts: {above: 0}
    expr: cut.girder.R_yn

  N_f:
    title: {uk: Сила в стику пояса, en: Force at the flange joint}
    clause: "МВ 2.7"
    unit: kN
    expr: cut.M / cut.girder.h_f
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  N_w:
    title: {uk: Сила в стику стінки, en: Force at the web joint}
    clause: "МВ 2.7"
    unit: kN
    expr: cut.girder.h_w * cut.girder.t_w * R_y * gamma_c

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
