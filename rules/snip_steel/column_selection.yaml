title: {uk: Найлегша суцільна колона, en: The lightest solid column}
description:
  uk: "Найлегший зварний двотавр із висотою, що дорівнює ширині: полиці 200–800 мм через 20 мм завтовшки 8–40 мм, стінка 8–14 мм."
  en: "The lightest welded H-section as deep as it is wide: flanges of 200 to 800 mm in 20 mm steps and 8 to 40 mm thick, a web of 8 to 14 mm."
outputs: [h_w, t_w, b_f, t_f, column]

use:
  column:
    module: snip_steel.column
    with:
      N: N
      l_x: l_x
      l_y: l_y
      R_y: R_y_chosen
      h_w: h_w
      t_w: t_w
      b_f: b_f
      t_f: t_f
      E: E
      gamma_c: gamma_c

nodes:
  N:
    title: {uk: Розрахункова стискальна сила, en: Design compression}
    clause: "МВ 3.1"
    unit: kN
    input: {above: 0, max: 100000}

  l_ef:
    title: {uk: Розрахункова довжина, en: Effective length}
    clause: "6.8"
    covers: {clauses: ["МВ 3.1"]}
    unit: m
    input: {above: 0, max: 60}

  l_x:
    title: {uk: Розрахункова довжина відносно осі x, en: Effective length about x}
    clause: "6.8"
    covers: {clauses: ["МВ 3.1"]}
    unit: m
    accepts: {above: 0}
    expr: l_ef

  l_y:
    title: {uk: Розрахункова довжина відносно осі y, en: Effective length about y}
    clause: "6.8"
    covers: {clauses: ["МВ 3.1"]}
    unit: m
    accepts: {above: 0}
    expr: l_ef

  grade:
    title: {uk: Сталь (або задайте її опори), en: Steel grade (or give its resistances)}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    input: {key: table_51.grade}

  R_y:
    title:
      uk: Розрахунковий опір для всіх товщин (замість марки сталі)
      en: Design resistance for every thickness (instead of a grade)
    clause: "3.1*"
    unit: MPa
    input: {min: 150, max: 700}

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

  R_y_thin:
    title: {uk: "Опір найтоншого листа, для відсіву варіантів", en: "Resistance of the thinnest plate, to screen candidates"}
    symbol: R_y
    clause: "3.1*"
    unit: MPa
    cases:
      - when: given(R_y)
        expr: R_y
      - expr: table_51(grade, 8[mm], "sheet").R_y

  R_y_chosen:
    title: {uk: Опір обраного перерізу, en: Resistance of the chosen section}
    symbol: R_y
    clause: "3.1*"
    unit: MPa
    cases:
      - when: given(R_y)
        expr: R_y
      - expr: table_51(grade, max(t_f, t_w), "sheet").R_y

  A_least:
    title: {uk: "Площа, потрібна без поздовжнього згину", en: Area needed with no buckling}
    clause: "5.1"
    covers: {clauses: ["МВ 3.3"]}
    unit: cm^2
    expr: N / (R_y_thin * gamma_c)

  flange_plates:
    title: {uk: Листи для полиць, en: Plates for the flanges}
    description: {uk: "Листи С245, С275 і С285 бувають до 20 мм.", en: "Plates of С245, С275 and С285 go up to 20 mm."}
    clause: "МВ 3.3"
    list:
      table: plates
      where: 8[mm] <= t <= 40[mm] and (t <= 20[mm] or given(R_y) or grade not in ["С245", "С275", "С285"])
    each:
      flange_t:
        title: {uk: Товщина полиці, en: Flange thickness}
        clause: "МВ 3.3"
        unit: mm
        expr: t

  flanges:
    title: {uk: "Полиці, що можуть пройти за гнучкістю та звисом", en: Flanges that may pass for slenderness and outstand}
    description:
      uk: Радіус інерції не перевищує 0,29 b, звис — 0,76 t √(E/Ry); товщі листи слабші не більш як на 15 %.
      en: The radius of gyration is at most 0.29 b and the outstand 0.76 t √(E/Ry); thicker plates are at most 15% weaker.
    clause: "МВ 3.3"
    list:
      over: flange_plates
      from: 200[mm]
      to: 820[mm]
      step: 20[mm]
      where: l_y <= 120 * 0.29 * flange_b and flange_b - 14[mm] <= 2 * 0.76 * flange_t * sqrt(E / (0.85 * R_y_thin))
    show: [flange_b, flange_t, web_h]
    each:
      flange_b:
        title: {uk: Ширина полиці, en: Flange width}
        clause: "МВ 3.3"
        unit: mm
        expr: start
      web_h:
        title: {uk: Висота стінки, en: Web depth}
        clause: "МВ 3.3"
        unit: mm
        expr: round_up(flange_b - 2 * flange_t, 10[mm])

  candidates:
    title: {uk: Варіанти за зростанням площі, en: Candidates by rising area}
    clause: "МВ 3.3"
    list:
      over: flanges
      from: 8[mm]
      to: 16[mm]
      step: 2[mm]
      where: web_t <= flange_t and area >= A_least
      order_by: [area, flange_b]
    show: [web_h, web_t, flange_b, flange_t, area]
    each:
      web_t:
        title: {uk: Товщина стінки, en: Web thickness}
        clause: "МВ 3.3"
        unit: mm
        expr: candidates.start
      area:
        title: {uk: Площа перерізу, en: Area}
        clause: "МВ 3.3"
        unit: cm^2
        expr: web_h * web_t + 2 * flange_b * flange_t

  some_section:
    title:
      uk: Жоден переріз із листів цієї сталі з полицями до 800 мм не годиться для такої сили й довжини
      en: No section in plates of this steel, with flanges up to 800 mm wide, suits this force and length
    clause: "МВ 3.3"
    require: count(candidates) > 0
    triggers: [candidates]

  choice:
    title: {uk: Обраний варіант, en: The candidate chosen}
    clause: "МВ 3.3"
    search:
      first: candidates.index
      passes: [column.stability, column.slenderness_limit, column.slenderness_cap, column.web_buckling, column.flange_buckling]

  h_w:
    title: {uk: Висота стінки, en: Web depth}
    clause: "МВ 3.3"
    unit: mm
    expr: candidates[choice].web_h

  t_w:
    title: {uk: Товщина стінки, en: Web thickness}
    clause: "МВ 3.3"
    unit: mm
    expr: candidates[choice].web_t

  b_f:
    title: {uk: Ширина полиці, en: Flange width}
    clause: "МВ 3.3"
    unit: mm
    expr: candidates[choice].flange_b

  t_f:
    title: {uk: Товщина полиці, en: Flange thickness}
    clause: "МВ 3.3"
    unit: mm
    expr: candidates[choice].flange_t
