title: {uk: Зварний монтажний стик балки, en: Welded site splice of a girder}
description:
  uk: Прямий стиковий шов через увесь переріз; типово посередині прольоту. Балку описують так само, як у модулі girder.
  en: A square butt weld across the whole section, at midspan unless told. The girder is described as for the girder module.
outputs: [cut.M, cut.Q, sigma, tau, bending, shear, combined, left_open]

use:
  cut:
    module: snip_steel.splice_section
    with:
      girder.grade: grade
  weld:
    module: snip_steel.butt_weld
    with:
      R_y: R_y
      gamma_c: gamma_c

nodes:
  grade:
    title: {uk: Сталь (або задайте її опори), en: Steel grade (or give its resistances)}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    input: {key: table_51.grade}

  gamma_c:
    title: {uk: "Коефіцієнт умов роботи (1, якщо таблиця 6* не дає іншого)", en: Service factor (1 unless table 6* gives another)}
    clause: "4*"
    table: "6*"
    input: {min: 0.5, max: 1.2, default: 1}

  l_open:
    title:
      uk: Відстань від стику до кінця заводських поясних швів
      en: From the splice to the end of the shop flange welds
    clause: "МВ 2.7"
    unit: mm
    input: {min: 0, max: 5000}

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    unit: MPa
    accepts: {min: 150, max: 700}
    expr: cut.girder.R_y

  sigma:
    title: {uk: Нормальне напруження у шві, en: Bending stress in the weld}
    clause: "11.1*"
    covers: {clauses: ["МВ 2.7"]}
    unit: MPa
    expr: cut.M * cut.girder.h / (2 * cut.I)

  tau:
    title: {uk: Найбільше дотичне напруження у шві, en: Greatest shear stress in the weld}
    clause: "11.1*"
    covers: {clauses: ["МВ 2.7"]}
    unit: MPa
    expr: cut.Q * (cut.b * cut.girder.t_f * cut.girder.h_f / 2 + cut.girder.t_w * cut.girder.h_w**2 / 8) / (cut.I * cut.girder.t_w)

  sigma_red:
    title: {uk: Зведене напруження на краю стінки, en: Equivalent stress at the web's edge}
    clause: "11.4"
    covers: {clauses: ["МВ 2.7"]}
    unit: MPa
    expr: sqrt((sigma * cut.girder.h_w / cut.girder.h)**2 + 3 * (cut.Q / (cut.girder.h_w * cut.girder.t_w))**2)

  bending:
    title: {uk: Міцність шва на розтяг, en: The weld in tension}
    clause: "11.1*"
    covers: {clauses: ["МВ 2.7"]}
    check: sigma <= weld.R_wy * gamma_c

  shear:
    title: {uk: Міцність шва на зсув, en: The weld in shear}
    clause: "11.1*"
    covers: {clauses: ["МВ 2.7"]}
    check: tau <= weld.R_ws * gamma_c

  combined:
    title: {uk: Міцність шва за зведеним напруженням, en: The weld under combined stress}
    clause: "11.4"
    covers: {clauses: ["МВ 2.7"]}
    check: sigma_red <= 1.15 * weld.R_wy * gamma_c

  left_open:
    title: {uk: Пояси біля стику вільні для усадки шва, en: The flanges by the splice are free for the weld to shrink}
    clause: "МВ 2.7"
    applies: given(l_open)
    check: l_open >= 500[mm]
    governs: false
