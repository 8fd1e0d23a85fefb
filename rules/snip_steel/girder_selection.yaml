title: {uk: Найлегша зварна балка, en: The lightest welded girder}
description:
  uk: "Найлегший сталий переріз із сортаментних листів: стінка 8–20 мм заввишки кратною 100 мм, пояси 12–30 мм завширшки кратною 20 мм. Шви й опорне ребро потім перевіряють модулем girder."
  en: "The lightest constant section of stock plates: a web of 8 to 20 mm in depths of 100 mm steps, flanges of 12 to 30 mm in widths of 20 mm steps. Check the welds and the bearing stiffener afterwards with the girder module."
outputs: [h, t_w, b_f, t_f, girder.A, girder.mass, girder.bending, girder.shear, girder.combined,
          girder.flange_buckling, girder.stability.stable, girder.web.web_buckling, girder.deflection]

use:
  girder:
    module: snip_steel.girder
    with:
      grade: grade
      R_y: R_y_chosen
      h: h
      t_w: t_w
      b_f: b_f
      t_f: t_f
      E: E
      gamma_c: gamma_c

nodes:
  grade:
    title: {uk: Сталь (або задайте її опори), en: Steel grade (or give its resistances)}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    input: {key: table_51.grade}

  h_max:
    title: {uk: Найбільша допустима висота, en: Greatest depth allowed}
    clause: "МВ 2.2"
    unit: mm
    input: {min: 450, max: 3000, default: 3000}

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
    expr: 206000[MPa]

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

  I_stiff:
    title: {uk: "Момент інерції, потрібний за прогином", en: Second moment needed for the deflection}
    clause: "13.1*"
    covers: {clauses: ["МВ 2.4"]}
    unit: cm^4
    expr: 5 / 384 * girder.q_n * girder.L**4 / (E * girder.f_u)

  W_least:
    title: {uk: Найменший можливий момент опору, en: Least possible section modulus}
    clause: "5.12"
    covers: {clauses: ["МВ 2.2"]}
    unit: cm^3
    expr: girder.M_max / (R_y_thin * gamma_c)

  web_plates:
    title: {uk: Листи для стінки, en: Plates for the web}
    clause: "МВ 2.2"
    list: {table: plates, where: "8[mm] <= t <= 20[mm]"}
    each:
      web_t:
        title: {uk: Товщина стінки, en: Web thickness}
        clause: "МВ 2.2"
        unit: mm
        expr: t

  webs:
    title: {uk: "Стінки, що можуть витримати зсув", en: Webs that may carry the shear}
    clause: "МВ 2.2"
    list:
      over: web_plates
      count: 26
      where: web_h < h_max and web_h / web_t * sqrt(0.9 * R_y_thin / E) <= 6 and 1.5 * girder.Q_max <= web_h * web_t * 0.58 * R_y_thin * gamma_c
    each:
      web_h:
        title: {uk: Висота стінки, en: Web depth}
        clause: "МВ 2.2"
        unit: mm
        expr: 400[mm] + 100[mm] * mod(index - 1, 26)

  flanged:
    title: {uk: Стінки з поясами найменшої ширини, en: Webs with flanges of the least width}
    clause: "МВ 2.2"
    list:
      over: webs
      table: plates
      where: 12[mm] <= flange_t <= min(30[mm], 3 * web_t) and depth <= h_max and least_b <= flange_t * sqrt(E / (0.9 * R_y_thin))
    each:
      flange_t:
        title: {uk: Товщина пояса, en: Flange thickness}
        clause: "МВ 2.2"
        unit: mm
        expr: flanged.t
      depth:
        title: {uk: Повна висота, en: Overall depth}
        clause: "МВ 2.2"
        unit: mm
        expr: web_h + 2 * flange_t
      least_b:
        title: {uk: Найменша ширина пояса, en: Least flange width}
        clause: "МВ 2.2"
        unit: mm
        expr: round_up(max(2 * (max(W_least * depth / 2, I_stiff) - web_t * web_h**3 / 12) / (flange_t * (web_h + flange_t)**2), 200[mm]), 20[mm])

  candidates:
    title: {uk: Варіанти за зростанням площі, en: Candidates by rising area}
    clause: "МВ 2.2"
    list:
      over: flanged
      count: 6
      where: flange_b >= 200[mm]
      order_by: [area, depth]
    show: [depth, web_t, flange_b, flange_t, area]
    each:
      flange_b:
        title:
          uk: "Ширина пояса: від кроку вужче до чотирьох ширше за найменшу"
          en: "Flange width: from one step under the least to four over"
        clause: "МВ 2.2"
        unit: mm
        expr: least_b + 20[mm] * (mod(index - 1, 6) - 1)
      area:
        title: {uk: Площа перерізу, en: Area}
        clause: "МВ 2.2"
        unit: cm^2
        expr: web_h * web_t + 2 * flange_b * flange_t

  choice:
    title: {uk: Обраний варіант, en: The candidate chosen}
    clause: "МВ 2.2"
    search:
      first: candidates.index
      passes: [girder.bending, girder.shear, girder.deflection, girder.combined, girder.flange_buckling, girder.stability.stable,
               girder.web.no_longitudinal_stiffeners, girder.web.web_buckling]

  h:
    title: {uk: Повна висота, en: Overall depth}
    clause: "МВ 2.2"
    unit: mm
    expr: candidates[choice].depth

  t_w:
    title: {uk: Товщина стінки, en: Web thickness}
    clause: "МВ 2.2"
    unit: mm
    expr: candidates[choice].web_t

  b_f:
    title: {uk: Ширина пояса, en: Flange width}
    clause: "МВ 2.2"
    unit: mm
    expr: candidates[choice].flange_b

  t_f:
    title: {uk: Товщина пояса, en: Flange thickness}
    clause: "МВ 2.2"
    unit: mm
    expr: candidates[choice].flange_t
