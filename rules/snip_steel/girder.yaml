title: {uk: Зварна головна балка, en: Welded main girder}
description:
  uk: Пружна перевірка шарнірно опертого симетричного двотавра з торцевими ребрами під рівномірним статичним навантаженням. Якщо задано b_f1, пояси звужено на довжині c від кожної опори.
  en: Elastic checks of a simply supported symmetric I-girder with end stiffeners under a uniform static load. If b_f1 is given, the flanges are narrowed for a length c from each support.
outputs: [M_max, Q_max, W_req, I_x, sigma, tau, lambda_w, f, mass, bending, shear, combined, narrowed_bending,
          narrowed_width, flange_buckling, flange_weldable, stability.stable, narrowed_stability, web, deflection,
          welds.k_f_req, welds.leg_min, welds.leg_max, welds.metal_strength, welds.fusion_strength, bearing.end_bearing,
          bearing.strut_stability]

use:
  loads:
    module: snip_steel.girder_loads
    with:
      L: L
      beam_spacing: beam_spacing
  steel:
    module: snip_steel.steel
    with:
      grade: grade
      product: '"sheet"'
      t: max(t_f, t_w)
  end_steel:
    module: snip_steel.steel
    with:
      grade: grade
      product: '"sheet"'
      t: t_s
  stability:
    module: snip_steel.beam_stability
    with:
      L: L
      l_ef: l_ef
      rigid_deck: rigid_deck
      h: h
      b: b_f
      t: t_f
      R_y: R_y
      E: E
  end_stability:
    module: snip_steel.beam_stability
    with:
      L: L
      l_ef: l_ef
      rigid_deck: rigid_deck
      h: h
      b: b_end
      t: t_f
      R_y: R_y
      E: E
  web:
    module: snip_steel.girder_web
    with:
      L: L
      beam_spacing: beam_spacing
      rigid_deck: rigid_deck
      q: q
      h_w: h_w
      t_w: t_w
      t_f: t_f
      b_f: b_f
      b_end: b_end
      c: c
      I_x: I_x
      I_1: I_1
      lambda_w: lambda_w
      R_y: R_y
      R_s: R_s
      E: E
      gamma_c: gamma_c
  welds:
    module: snip_steel.fillet_weld
    with:
      N: T * 1[m]
      l_w: 1[m]
      continuous: "True"
      n: n_welds
      joint: weld_joint
      t: max(t_f, t_w)
      t_thin: min(t_f, t_w)
      R_un: R_un
      R_yn: R_yn
      gamma_c: gamma_c
  bearing:
    module: snip_steel.bearing_stiffener
    with:
      F: Q_max
      h_w: h_w
      t_w: t_w
      b_s: b_s
      t_s: t_s
      R_y: R_y_s
      R_p: R_p
      E: E
      gamma_c: gamma_c

nodes:
  L:
    title: {uk: Проліт, en: Span}
    clause: "МВ 2.1"
    unit: m
    input: {min: 1, max: 60}

  h:
    title: {uk: Повна висота, en: Overall depth}
    clause: "МВ 2.2"
    unit: mm
    input: {min: 100, max: 6000}

  t_w:
    title: {uk: Товщина стінки, en: Web thickness}
    clause: "МВ 2.2"
    unit: mm
    input: {min: 4, max: 60}
    warn:
      - code: thin_web
        when: t_w < 8[mm]
        message: {uk: "Стінку, тоншу за 8 мм, вказівки не допускають.", en: The guide allows no web under 8 mm.}

  b_f:
    title: {uk: Ширина пояса, en: Flange width}
    clause: "МВ 2.2"
    unit: mm
    input: {min: 50, max: 2000}

  t_f:
    title: {uk: Товщина пояса, en: Flange thickness}
    clause: "МВ 2.2"
    unit: mm
    input: {min: 4, max: 200}

  b_f1:
    title: {uk: Ширина звуженого пояса (для сталого перерізу не задають), en: Narrowed flange width (omit for a constant section)}
    clause: "МВ 2.3.2"
    unit: mm
    input: {min: 50, max: 2000}

  grade:
    title: {uk: Сталь (або задайте її опори), en: Steel grade (or give its resistances)}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    input: {key: table_51.grade}

  beam_spacing:
    title: {uk: Крок балок настилу, en: Spacing of the floor beams}
    clause: "МВ 2.1"
    unit: m
    input: {min: 0.2, max: 60}
    warn:
      - code: few_point_loads
        when: L < 4 * beam_spacing
        message:
          uk: "Балок настилу менше чотирьох: переконайтеся, що рівномірне q дає не менший момент, ніж їхні реакції."
          en: With fewer than four floor beams, make sure that the uniform q gives no less moment than their reactions.

  rigid_deck:
    title:
      uk: До стиснутого пояса по всій довжині прикріплено жорсткий настил
      en: A rigid deck is fixed all along the compression flange
    clause: "5.16*"
    covers: {clauses: ["МВ 2.3.5"]}
    input: {type: boolean, default: false}

  n_welds:
    title: {uk: Кількість поясних швів на один пояс, en: Welds on each flange}
    clause: "11.16"
    covers: {clauses: ["МВ 2.5"]}
    input: {choices: [1, 2]}

  n_0:
    title: {uk: "Проліт, поділений на граничний прогин", en: Span over the deflection limit}
    clause: "13.1*"
    covers: {clauses: ["МВ 2.4"]}
    input: {min: 100, max: 1000, default: 400}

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

  flange_joint:
    title: {uk: Стик пояса в місці звуження, en: Flange joint at the narrowing}
    clause: "11.1*"
    covers: {clauses: ["МВ 2.3.2"]}
    input:
      choices:
        inspected: {uk: "прямий, з фізичним контролем", en: "square, inspected by physical methods"}
        oblique: {uk: "косий, 1:2", en: "oblique, 1:2"}
        plain: {uk: "прямий, без фізичного контролю", en: "square, not so inspected"}

  has_web:
    title: {uk: Два пояси разом мають бути нижчі за балку, en: The two flanges must be less than the depth}
    clause: "МВ 2.3.1"
    require: 2 * t_f < h
    triggers: [h_w, h_f]
    code: bad_value

  narrower:
    title: {uk: Звужений пояс не може бути ширшим за основний, en: The narrowed flange cannot be wider than the main one}
    clause: "МВ 2.3.2"
    require: not given(b_f1) or b_f1 <= b_f
    triggers: [b_end]
    code: bad_value

  change_in_half_span:
    title:
      uk: Зміна перерізу має бути ближче до опори, ніж середина прольоту
      en: The change of section must lie short of midspan
    clause: "МВ 2.3.2"
    require: c < L / 2
    triggers: [c]

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 150, max: 700}
    expr: steel.R_y

  R_s:
    title: {uk: Розрахунковий опір зсуву, en: Design shear resistance}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: 0.58 * R_y
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 127,6.
      en: The formula is lost from the text; the worked figure 127.6 fixes it.

  R_un:
    title: {uk: Нормативний тимчасовий опір, en: Characteristic tensile strength}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 300, max: 900}
    expr: steel.R_un

  R_yn:
    title: {uk: Нормативна межа текучості, en: Characteristic yield strength}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 150, max: 750}
    expr: steel.R_yn

  q:
    title: {uk: Розрахункове навантаження разом із власною вагою, en: Design load with self-weight}
    clause: "МВ 2.1"
    unit: kN/m
    accepts: {above: 0}
    cases:
      - when: given(loads.q_beam) or given(loads.F)
        expr: loads.q
      - ask: {uk: Задайте q або навантаження на балку настилу q_beam, en: "Give q, or the load q_beam on a floor beam"}

  q_n:
    title: {uk: Нормативне навантаження разом із власною вагою, en: Characteristic load with self-weight}
    clause: "МВ 2.1"
    unit: kN/m
    accepts: {above: 0}
    cases:
      - when: given(loads.q_beam_n) or given(loads.F_n)
        expr: loads.q_n
      - ask:
          uk: Для прогину задайте q_n або навантаження на балку настилу q_beam_n
          en: For the deflection give q_n, or the load q_beam_n on a floor beam

  M_max:
    title: {uk: Найбільший згинальний момент, en: Greatest bending moment}
    clause: "МВ 2.1"
    unit: kN*m
    accepts: {above: 0}
    expr: q * L**2 / 8
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 2741,58.
      en: The formula is lost from the text; the worked figure 2741.58 fixes it.

  Q_max:
    title: {uk: Поперечна сила на опорі, en: Shear at the support}
    clause: "МВ 2.1"
    unit: kN
    accepts: {above: 0}
    expr: q * L / 2
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 913,86.
      en: The formula is lost from the text; the worked figure 913.86 fixes it.

  W_req:
    title: {uk: Потрібний момент опору, en: Section modulus needed}
    clause: "5.12"
    covers: {clauses: ["МВ 2.2"]}
    unit: cm^3
    accepts: {above: 0}
    expr: M_max / (R_y * gamma_c)
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 12461,73.
      en: The formula is lost from the text; the worked figure 12461.73 fixes it.

  h_w:
    title: {uk: Висота стінки, en: Web depth}
    clause: "МВ 2.3.1"
    unit: mm
    expr: h - 2 * t_f

  h_f:
    title: {uk: Відстань між осями поясів, en: Distance between the flange axes}
    clause: "МВ 2.3.1"
    unit: mm
    expr: h - t_f

  A:
    title: {uk: Площа перерізу в прольоті, en: Area at midspan}
    clause: "МВ 2.3.1"
    unit: cm^2
    expr: h_w * t_w + 2 * b_f * t_f

  I_w:
    title: {uk: Момент інерції стінки, en: Second moment of the web}
    clause: "МВ 2.3.1"
    unit: cm^4
    expr: t_w * h_w**3 / 12

  I_x:
    title: {uk: Момент інерції в прольоті, en: Second moment at midspan}
    clause: "МВ 2.3.1"
    unit: cm^4
    accepts: {above: 0}
    expr: I_w + 2 * b_f * t_f * (h_f / 2)**2
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 471895,83.
      en: The formula is lost from the text; the worked figure 471895.83 fixes it.

  W_x:
    title: {uk: Момент опору в прольоті, en: Section modulus at midspan}
    clause: "МВ 2.3.1"
    unit: cm^3
    accepts: {above: 0}
    expr: 2 * I_x / h

  sigma:
    title: {uk: Нормальне напруження в прольоті, en: Bending stress at midspan}
    clause: "5.12"
    covers: {clauses: ["МВ 2.3.1"]}
    unit: MPa
    expr: M_max / W_x

  reserve:
    title: {uk: Недонапруження (бажано до 5 %), en: Unused strength (5% at most is the aim)}
    clause: "МВ 2.3.1"
    unit: percent
    expr: 100[percent] * (1 - sigma / (R_y * gamma_c))

  bending:
    title: {uk: Міцність за нормальними напруженнями, en: Bending strength}
    clause: "5.12"
    covers: {clauses: ["МВ 2.3.1"]}
    check: sigma <= R_y * gamma_c
    warn:
      - code: uneconomical
        when: reserve > 5[percent]
        message: {uk: Недонапруження перевищує 5 %., en: More than 5% of the strength is unused.}

  c:
    title: {uk: Відстань від опори до зміни перерізу, en: From the support to the change of section}
    clause: "МВ 2.3.2"
    covers: {figures: ["МВ 2.2"]}
    unit: m
    accepts: {above: 0}
    expr: L / 6

  b_end:
    title: {uk: Ширина пояса біля опор, en: Flange width near the supports}
    clause: "МВ 2.3.2"
    covers: {figures: ["МВ 2.3"]}
    unit: mm
    cases:
      - when: given(b_f1)
        expr: b_f1
      - expr: b_f

  M_1:
    title: {uk: Момент у місці зміни перерізу, en: Moment at the change of section}
    clause: "МВ 2.3.2"
    unit: kN*m
    expr: q * c * (L - c) / 2
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 1523,1.
      en: The formula is lost from the text; the worked figure 1523.1 fixes it.

  Q_1:
    title: {uk: Поперечна сила в місці зміни перерізу, en: Shear at the change of section}
    clause: "МВ 2.3.2"
    unit: kN
    expr: q * (L / 2 - c)
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 609,24.
      en: The formula is lost from the text; the worked figure 609.24 fixes it.

  I_1:
    title: {uk: Момент інерції біля опор, en: Second moment near the supports}
    clause: "МВ 2.3.4"
    unit: cm^4
    accepts: {above: 0}
    expr: I_w + 2 * b_end * t_f * (h_f / 2)**2
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 471895,83.
      en: The formula is lost from the text; the worked figure 471895.83 fixes it.

  sigma_1:
    title: {uk: Нормальне напруження в місці зміни перерізу, en: Bending stress at the change of section}
    clause: "5.12"
    covers: {clauses: ["МВ 2.3.2"]}
    unit: MPa
    expr: M_1 * h / (2 * I_1)

  R_wy:
    title: {uk: Опір стику пояса, en: Resistance of the flange joint}
    clause: "11.1*"
    covers: {clauses: ["МВ 2.3.2"]}
    unit: MPa
    accepts: {above: 0}
    cases:
      - when: flange_joint == "plain"
        expr: 0.85 * R_y
        evidence: restored
        note:
          uk: Множник пошкоджено (схоже на 0,8); у СНиП він дорівнює 0,85.
          en: The factor is garbled (it looks like 0.8); the СНиП has 0.85.
      - expr: R_y

  narrowed_bending:
    title: {uk: Міцність звуженого пояса та його стику, en: Strength of the narrowed flange and its joint}
    clause: "5.12"
    covers: {clauses: ["МВ 2.3.2"]}
    applies: given(b_f1)
    check: sigma_1 <= R_wy * gamma_c

  narrowed_width:
    title: {uk: Звужений пояс не вужчий за конструктивні межі, en: The narrowed flange keeps its least width}
    clause: "МВ 2.3.2"
    applies: given(b_f1)
    check: b_f1 >= max(200[mm], h / 10, b_f / 2)
    governs: false
    evidence: restored
    note:
      uk: Два знаки нерівності надруковано навпаки; приклад приймає 20 см замість потрібних 16,7.
      en: Two inequality signs stand reversed; the example adopts 20 cm where 16.7 is needed.

  tau:
    title: {uk: Дотичне напруження на опорі, en: Shear stress at the support}
    clause: "5.12"
    covers: {clauses: ["МВ 2.3.3"]}
    unit: MPa
    expr: 1.5 * Q_max / (h_w * t_w)
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 9,4.
      en: The formula is lost from the text; the worked figure 9.4 fixes it.

  shear:
    title: {uk: Міцність за дотичними напруженнями, en: Shear strength}
    clause: "5.12"
    covers: {clauses: ["МВ 2.3.3"]}
    check: tau <= R_s * gamma_c

  sigma_w:
    title: {uk: Нормальне напруження на краю стінки в місці зміни перерізу, en: Bending stress at the web's edge at the change}
    clause: "5.14*"
    covers: {clauses: ["МВ 2.3.4"]}
    unit: MPa
    expr: M_1 * h_w / (2 * I_1)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  tau_1:
    title: {uk: Середнє дотичне напруження в місці зміни перерізу, en: Mean shear stress at the change}
    clause: "5.14*"
    covers: {clauses: ["МВ 2.3.4"]}
    unit: MPa
    expr: Q_1 / (h_w * t_w)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  sigma_red:
    title: {uk: Зведене напруження, en: Equivalent stress}
    clause: "5.14*"
    covers: {clauses: ["МВ 2.3.4"]}
    unit: MPa
    expr: sqrt(sigma_w**2 + 3 * tau_1**2)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  combined:
    title: {uk: Міцність стінки за зведеним напруженням, en: Strength of the web under combined stress}
    clause: "5.14*"
    covers: {clauses: ["МВ 2.3.4"]}
    check: sigma_red <= 1.15 * R_y * gamma_c

  b_f_max:
    title: {uk: Найбільша ширина стиснутого пояса, en: Greatest width of the compression flange}
    clause: "7.24"
    covers: {clauses: ["МВ 2.2"]}
    unit: mm
    expr: t_f * sqrt(E / R_y)
    evidence: restored
    note:
      uk: Формулу пошкоджено; це межа звису 0,5 √(E/Ry), записана для всієї ширини.
      en: The formula is garbled; it is the outstand limit 0.5 √(E/Ry), written for the whole width.

  flange_buckling:
    title: {uk: Місцева стійкість стиснутого пояса, en: Local stability of the compression flange}
    clause: "7.24"
    covers: {clauses: ["МВ 2.3.6"]}
    check: b_f <= b_f_max

  flange_weldable:
    title: {uk: Пояс не товщий за три стінки, en: The flange is within three web thicknesses}
    clause: "МВ 2.2"
    check: t_f <= 3 * t_w
    governs: false
    warn:
      - code: flange_proportions
        when: t_f < 2 * t_w or not 12[mm] <= t_f <= 30[mm] or b_f < 200[mm]
        message:
          uk: Рекомендовано пояс завтовшки 12–30 мм, від двох товщин стінки, і завширшки від 200 мм.
          en: A flange of 12 to 30 mm, at least twice the web, and at least 200 mm wide is recommended.

  l_ef:
    title: {uk: Відстань між закріпленнями стиснутого пояса, en: Distance between braces of the compression flange}
    clause: "5.15"
    covers: {clauses: ["МВ 2.3.5"]}
    unit: m
    accepts: {above: 0}
    expr: min(beam_spacing, L)

  narrowed_stability:
    title: {uk: Загальну стійкість забезпечено на звуженій ділянці, en: Overall stability is assured where the flange is narrowed}
    clause: "5.16*"
    covers: {clauses: ["МВ 2.3.5"]}
    applies: given(b_f1) and not rigid_deck
    check: end_stability.stable
    utilisation: end_stability.ratio

  lambda_w:
    title: {uk: Умовна гнучкість стінки, en: Relative slenderness of the web}
    symbol: λ̄_w
    clause: "7.3"
    covers: {clauses: ["МВ 2.3.6"]}
    expr: h_w / t_w * sqrt(R_y / E)
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 3,76.
      en: The formula is lost from the text; the worked figure 3.76 fixes it.

  alpha:
    title: {uk: Зменшення жорсткості через звуження поясів, en: Loss of stiffness to the narrowing}
    clause: "МВ 2.4"
    accepts: {above: 0, max: 1}
    cases:
      - when: b_end < b_f
        expr: min(0.9, 1 / (1 + (I_x / I_1 - 1) * (12.8 * (c / L)**3 - 9.6 * (c / L)**4)))
      - expr: 1
    description: {uk: "0,9 або точне значення, якщо воно менше.", en: "0.9, or the exact value where that is less."}

  f:
    title: {uk: Прогин, en: Deflection}
    clause: "13.1*"
    covers: {clauses: ["МВ 2.4"]}
    unit: mm
    expr: 5 / 384 * q_n * L**4 / (alpha * E * I_x)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  f_u:
    title: {uk: Граничний прогин, en: Deflection limit}
    clause: "13.1*"
    covers: {clauses: ["МВ 2.4"]}
    unit: mm
    accepts: {above: 0}
    expr: L / n_0

  deflection:
    title: {uk: Прогин не перевищує граничного, en: The deflection is within its limit}
    clause: "13.1*"
    covers: {clauses: ["МВ 2.4"]}
    check: f <= f_u
    warn:
      - code: loads_swapped
        when: given(q) and q_n > q
        message:
          uk: Нормативне навантаження q_n більше за розрахункове q; перевірте, чи їх не переплутано.
          en: The characteristic load q_n exceeds the design load q; check that they are not swapped.

  S_1:
    title: {uk: Статичний момент пояса біля опор, en: First moment of a flange near the supports}
    clause: "11.16"
    covers: {clauses: ["МВ 2.5"]}
    unit: cm^3
    expr: b_end * t_f * h_f / 2

  T:
    title: {uk: Зсув між поясом і стінкою, en: Shear flow between flange and web}
    clause: "11.16"
    covers: {clauses: ["МВ 2.5"]}
    unit: kN/m
    expr: max(Q_max * S_1 / I_1, Q_1 * b_f * t_f * h_f / (2 * I_x))
    evidence: restored
    note:
      uk: Формулу втрачено; відновлено за S1 та I1 прикладу. Другий член — широкий пояс у місці зміни перерізу.
      en: The formula is lost; rebuilt from the worked S1 and I1. The second term is the wide flange at the change of section.

  weld_joint:
    title: {uk: Вид поясного з’єднання, en: Kind of flange joint}
    clause: "12.8"
    covers: {clauses: ["МВ 2.5"]}
    cases:
      - when: n_welds == 1
        expr: '"tee_one_sided"'
      - expr: '"tee"'

  b_s:
    title: {uk: Ширина опорного ребра, en: Width of the bearing stiffener}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: mm
    accepts: {above: 0}
    expr: b_end

  t_s:
    title: {uk: Товщина опорного ребра, en: Thickness of the bearing stiffener}
    clause: "7.12"
    covers: {clauses: ["МВ 2.6"]}
    unit: mm
    accepts: {above: 0}
    expr: max(t_f, 20[mm])

  R_y_s:
    title: {uk: Розрахунковий опір опорної частини, en: Design resistance at the support}
    clause: "3.1*"
    covers: {clauses: ["МВ 2.6"]}
    unit: MPa
    accepts: {above: 0}
    cases:
      - when: given(grade)
        expr: min(R_y, end_steel.R_y)
      - expr: R_y

  R_p:
    title: {uk: Розрахунковий опір зминанню торця, en: Design resistance to end bearing}
    clause: "3.1*"
    covers: {clauses: ["МВ 2.6"]}
    unit: MPa
    accepts: {above: 0}
    cases:
      - when: given(R_un)
        expr: R_un / end_steel.gamma_m
      - expr: end_steel.R_p

  mass:
    title: {uk: Маса стінки та поясів, en: Mass of the web and flanges}
    clause: "МВ 2.2"
    unit: kg
    expr: 7850[kg/m^3] * (A * L - 4 * c * (b_f - b_end) * t_f)
