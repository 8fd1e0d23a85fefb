title: {uk: Зварний монтажний стик балки, en: Welded site splice of a girder}
description:
  uk: Прямий стиковий шов через увесь переріз; типово посередині прольоту. Балку описують так само, як у модулі girder.
  en: A square butt weld across the whole section, at midspan unless told. The girder is described as for the girder module.
outputs: [M, Q, sigma, tau, bending, shear, combined]

use:
  girder:
    module: snip_steel.girder
    with:
      E: E
      gamma_c: gamma_c
  weld:
    module: snip_steel.butt_weld
    with:
      R_y: R_y
      gamma_c: gamma_c

nodes:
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

  sigma:
    title: {uk: Нормальне напруження у шві, en: Bending stress in the weld}
    clause: "11.1*"
    covers: {clauses: ["МВ 2.7"]}
    unit: MPa
    expr: M * girder.h / (2 * I)

  tau:
    title: {uk: Найбільше дотичне напруження у шві, en: Greatest shear stress in the weld}
    clause: "11.1*"
    covers: {clauses: ["МВ 2.7"]}
    unit: MPa
    expr: Q * (b * girder.t_f * girder.h_f / 2 + girder.t_w * girder.h_w**2 / 8) / (I * girder.t_w)

  sigma_red:
    title: {uk: Зведене напруження на краю стінки, en: Equivalent stress at the web's edge}
    clause: "11.4"
    covers: {clauses: ["МВ 2.7"]}
    unit: MPa
    expr: sqrt((sigma * girder.h_w / girder.h)**2 + 3 * (Q / (girder.h_w * girder.t_w))**2)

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
