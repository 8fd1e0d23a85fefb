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
      L: L
      q: q
      q_n: q_n
      n_0: n_0
      beam_spacing: beam_spacing
      rigid_deck: rigid_deck
      R_y: R_y_chosen
      h: h
      t_w: t_w
      b_f: b_f
      t_f: t_f
      E: E
      gamma_c: gamma_c

nodes:
  L:
    title: {uk: Проліт, en: Span}
    clause: "МВ 2.1"
    unit: m
    input: {min: 1, max: 60}

  q:
    title: {uk: Розрахункове навантаження разом із власною вагою, en: Design load with self-weight}
    clause: "МВ 2.1"
    unit: kN/m
    input: {above: 0, max: 10000}

  q_n:
    title: {uk: Нормативне навантаження разом із власною вагою, en: Characteristic load with self-weight}
    clause: "МВ 2.1"
    unit: kN/m
    input: {above: 0, max: 10000}

  n_0:
    title: {uk: "Проліт, поділений на граничний прогин", en: Span over the deflection limit}
    clause: "13.1*"
    covers: {clauses: ["МВ 2.4"]}
    input: {min: 100, max: 1000, default: 400}

  beam_spacing:
    title: {uk: Крок балок настилу, en: Spacing of the floor beams}
    clause: "МВ 2.1"
    unit: m
    input: {min: 0.2, max: 60}

  rigid_deck:
    title:
      uk: До стиснутого пояса по всій довжині прикріплено жорсткий настил
      en: A rigid deck is fixed all along the compression flange
    clause: "5.16*"
    covers: {clauses: ["МВ 2.3.5"]}
    input: {type: boolean, default: false}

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
    accepts: {min: 150000, max: 250000}
    expr: table_63("steel")

  R_y_thin:
    title: {uk: "Опір найтоншого пояса, для відсіву варіантів", en: "Resistance of the thinnest flange, to screen candidates"}
    symbol: R_y
    clause: "3.1*"
    unit: MPa
    cases:
      - when: given(R_y)
        expr: R_y
      - expr: table_51(grade, 12[mm], "sheet").R_y

  root_E_R:
    title: {uk: "Найбільше можливе √(E/Ry): товщі листи слабші не більш як на 6 %", en: "Greatest possible √(E/Ry): thicker plates are at most 6% weaker"}
    symbol: ρ
    clause: "3.1*"
    expr: sqrt(E / (0.94 * R_y_thin))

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
    expr: 5 / 384 * q_n * L**3 * n_0 / E

  W_least:
    title: {uk: Найменший можливий момент опору, en: Least possible section modulus}
    clause: "5.12"
    covers: {clauses: ["МВ 2.2"]}
    unit: cm^3
    expr: q * L**2 / (8 * R_y_thin * gamma_c)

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
      from: 400[mm]
      to: h_max
      step: 100[mm]
      where: web_h <= 6 * web_t * root_E_R and 1.5 * q * L / 2 <= web_h * web_t * 0.58 * R_y_thin * gamma_c
    show: [web_h, web_t]
    each:
      web_h:
        title: {uk: Висота стінки, en: Web depth}
        clause: "МВ 2.2"
        unit: mm
        expr: start

  flanged:
    title: {uk: Стінки з поясами найменшої можливої ширини, en: Webs with flanges of the least possible width}
    clause: "МВ 2.2"
    list:
      over: webs
      table: plates
      where: 12[mm] <= flange_t <= min(30[mm], 3 * web_t) and depth <= h_max and least_b <= flange_t * root_E_R
    show: [depth, web_t, flange_t, least_b]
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
      b_bending:
        title: {uk: Нижня межа ширини за міцністю та прогином, en: Lower bound of the width by strength and deflection}
        clause: "МВ 2.2"
        unit: mm
        expr: 2 * (max(W_least * depth / 2, I_stiff) - web_t * web_h**3 / 12) / (flange_t * (web_h + flange_t)**2)
      b_lateral:
        title: {uk: Нижня межа ширини за загальною стійкістю, en: Lower bound of the width by overall stability}
        description: {uk: "Коефіцієнт таблиці 8* не перевищує 0,47 + 0,49 b/h.", en: "The factor of table 8* never exceeds 0.47 + 0.49 b/h."}
        clause: "5.16*"
        unit: mm
        cases:
          - when: rigid_deck
            expr: 0
          - expr: max((web_h + flange_t) / 6, depth / 0.98 * (sqrt(0.47**2 + 1.96 * min(beam_spacing, L) / (root_E_R * depth)) - 0.47))
      least_b:
        title: {uk: Найменша можлива ширина пояса, en: Least possible flange width}
        clause: "МВ 2.2"
        unit: mm
        expr: round_up(max(b_bending, b_lateral, 200[mm]), 20[mm])

  A_limit:
    title: {uk: "Найбільша площа, до якої шукають", en: Greatest area searched}
    description:
      uk: На чверть більша за нижню межу площі. Якщо жоден варіант не проходить, задайте більшу.
      en: A quarter above the lower bound of the area. If no candidate passes, give a greater one.
    clause: "МВ 2.2"
    unit: cm^2
    accepts: {above: 0}
    expr: 1.25 * min(x.web_h * x.web_t + 2 * x.least_b * x.flange_t for x in flanged)

  some_section:
    title:
      uk: Жоден переріз із цих листів і заввишки до h_max не несе такого навантаження
      en: No section of these plates, with a depth up to h_max, carries this load
    clause: "МВ 2.2"
    require: count(flanged) > 0
    triggers: [candidates, A_limit]

  candidates:
    title: {uk: Варіанти за зростанням площі, en: Candidates by rising area}
    description:
      uk: Ширини починаються на крок нижче найменшої можливої, щоб було видно, чому легші перерізи не проходять.
      en: Widths start one step below the least possible, to show why the lighter sections fail.
    clause: "МВ 2.2"
    list:
      over: flanged
      from: max(least_b - 20[mm], 200[mm])
      to: flange_t * root_E_R + 1[mm]
      step: 20[mm]
      where: area <= A_limit
      order_by: [area, depth]
    show: [depth, web_t, flange_b, flange_t, area]
    each:
      flange_b:
        title: {uk: Ширина пояса, en: Flange width}
        clause: "МВ 2.2"
        unit: mm
        expr: candidates.start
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
