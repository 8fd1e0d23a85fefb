title: {uk: Підбір перерізу зварної балки, en: Sizing of a welded girder}
description:
  uk: Перше наближення розмірів шарнірно опертої балки. Кожен прийнятий розмір можна задати; результат перевіряють модулем girder.
  en: First sizes of a simply supported girder. Any adopted size may be given instead; verify the result with the girder module.
outputs: [W_req, h_opt, h_min, h, t_w_shear, t_w_slender, t_w, A_f_req, b_f, t_f, b_f1_req, b_f1]

use:
  loads:
    module: snip_steel.girder_loads
    with:
      L: L
  steel:
    module: snip_steel.steel
    with:
      product: '"sheet"'
      t: t_assumed

nodes:
  L:
    title: {uk: Проліт, en: Span}
    clause: "МВ 2.1"
    unit: m
    input: {min: 1, max: 60}

  n_0:
    title: {uk: "Проліт, поділений на граничний прогин", en: Span over the deflection limit}
    clause: "13.1*"
    covers: {clauses: ["МВ 2.4"]}
    input: {min: 100, max: 1000, default: 400}

  narrowed:
    title: {uk: Пояси звужено біля опор, en: The flanges narrow near the supports}
    clause: "МВ 2.2"
    input: {type: boolean, default: false}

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

  t_assumed:
    title: {uk: Очікувана товщина пояса для вибору опору, en: Flange thickness assumed for the resistance}
    clause: "МВ 2.2"
    unit: mm
    accepts: {above: 0}
    cases:
      - when: given(steel.grade) and steel.grade in ["С245", "С275", "С285"]
        title: {uk: Листи цих сталей бувають до 20 мм, en: Plates of these steels go up to 20 mm}
        expr: 20[mm]
      - expr: 25[mm]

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

  h_0:
    title: {uk: Висота в першому наближенні, en: First guess of the depth}
    clause: "МВ 2.2"
    unit: m
    accepts: {above: 0}
    expr: L / 12
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; приклад приймає 1 м для прольоту 12 м.
      en: The formula is lost from the text; the example takes 1 m for a span of 12 m.

  t_w0:
    title: {uk: Товщина стінки в першому наближенні, en: First guess of the web thickness}
    clause: "МВ 2.2"
    unit: mm
    accepts: {above: 0}
    expr: max(7[mm] + 3[mm] * h_0 / 1[m], 8[mm])

  k:
    title: {uk: Конструктивний коефіцієнт, en: Construction factor}
    clause: "МВ 2.2"
    accepts: {min: 1, max: 1.3}
    cases:
      - when: narrowed
        expr: 1
      - expr: 1.1

  h_opt:
    title: {uk: Висота найменшої маси, en: Depth of least weight}
    clause: "МВ 2.2"
    unit: mm
    expr: k * sqrt(W_req / t_w0)
    evidence: restored
    note:
      uk: Формулу та її результат втрачено; це звичайна формула з названими в тексті k, W і tw.
      en: The formula and its result are lost; this is the usual one in the k, W and tw that the text names.

  h_min:
    title: {uk: Найменша висота за прогином, en: Least depth for the deflection}
    clause: "МВ 2.2"
    unit: mm
    expr: 5 / 24 * R_y * gamma_c * L * n_0 / E * q_n / q
    warn:
      - code: loads_swapped
        when: given(q) and q_n > q
        message:
          uk: Нормативне навантаження q_n більше за розрахункове q; перевірте, чи їх не переплутано.
          en: The characteristic load q_n exceeds the design load q; check that they are not swapped.
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 89,29.
      en: The formula is lost from the text; the worked figure 89.29 fixes it.

  h:
    title: {uk: Прийнята висота, en: Depth adopted}
    clause: "МВ 2.2"
    unit: mm
    accepts: {above: 0}
    expr: round_up(max(h_opt, h_min), 100[mm])

  h_w:
    title: {uk: Орієнтовна висота стінки, en: Approximate web depth}
    clause: "МВ 2.2"
    unit: mm
    expr: 0.95 * h

  t_w_shear:
    title: {uk: Найменша товщина стінки за зсувом, en: Least web thickness for shear}
    clause: "5.12"
    covers: {clauses: ["МВ 2.2"]}
    unit: mm
    expr: 1.5 * Q_max / (h_w * R_s * gamma_c)
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 9,4.
      en: The formula is lost from the text; the worked figure 9.4 fixes it.

  t_w_slender:
    title: {uk: Найменша товщина стінки без поздовжніх ребер, en: Least web thickness without longitudinal stiffeners}
    clause: "МВ 2.2"
    unit: mm
    expr: h_w / 6 * sqrt(R_y / E)
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 6,2.
      en: The formula is lost from the text; the worked figure 6.2 fixes it.

  stock:
    title: {uk: Сортамент листів, en: Stock plates}
    clause: "МВ 2.2"
    table: "МВ 8"
    list: {table: plates}

  t_w_req:
    title: {uk: Потрібна товщина стінки, en: Web thickness needed}
    clause: "МВ 2.2"
    unit: mm
    expr: max(t_w_shear, t_w_slender, 8[mm])

  web_in_stock:
    title: {uk: "Потрібна стінка товща за сортаментні 60 мм: збільште h", en: "The web needed exceeds the stock 60 mm: raise h"}
    clause: "МВ 2.2"
    require: t_w_req <= 60[mm]

  t_w:
    title: {uk: Прийнята товщина стінки, en: Web thickness adopted}
    clause: "МВ 2.2"
    unit: mm
    accepts: {above: 0}
    expr: min(p.t for p in stock if p.t >= t_w_req)

  I_req:
    title: {uk: Потрібний момент інерції, en: Second moment needed}
    clause: "МВ 2.2"
    unit: cm^4
    expr: W_req * h / 2
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 747703,8.
      en: The formula is lost from the text; the worked figure 747703.8 fixes it.

  I_w:
    title: {uk: Момент інерції стінки, en: Second moment of the web}
    clause: "МВ 2.2"
    unit: cm^4
    expr: t_w * h_w**3 / 12
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 123462.
      en: The formula is lost from the text; the worked figure 123462 fixes it.

  I_f_req:
    title: {uk: Потрібний момент інерції поясів, en: Second moment needed of the flanges}
    clause: "МВ 2.2"
    unit: cm^4
    expr: max(I_req - I_w, 0)

  h_f:
    title: {uk: Орієнтовна відстань між осями поясів, en: Approximate distance between the flange axes}
    clause: "МВ 2.2"
    unit: mm
    expr: 0.97 * h

  A_f_req:
    title: {uk: Потрібна площа одного пояса, en: Area needed of one flange}
    clause: "МВ 2.2"
    unit: cm^2
    expr: 2 * I_f_req / h_f**2
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  t_f_max:
    title: {uk: "Найтовщий сортаментний лист пояса: до очікуваної товщини і до трьох стінок", en: "Thickest stock flange: within the thickness assumed and three webs"}
    clause: "МВ 2.2"
    unit: mm
    expr: max((p.t for p in stock if p.t <= min(t_assumed, 3 * t_w)), default=t_assumed)

  b_f:
    title: {uk: Прийнята ширина пояса, en: Flange width adopted}
    clause: "МВ 2.2"
    unit: mm
    accepts: {above: 0}
    expr: round_up(max(h / 5, 200[mm], A_f_req / t_f_max), 20[mm])
    evidence: restored
    note:
      uk: Межі ширини втрачено; взято звичайну нижню межу h/5, друковані 200 мм і крок 20 мм.
      en: The limits of the width are lost; the usual lower one h/5, the printed 200 mm and a step of 20 mm are taken.

  t_f_req:
    title: {uk: Потрібна товщина пояса, en: Flange thickness needed}
    clause: "МВ 2.2"
    unit: mm
    expr: max(A_f_req / b_f, b_f * sqrt(R_y / E), 12[mm])

  flange_in_stock:
    title:
      uk: "Потрібен пояс, товщий за сортаментні 60 мм: збільште h або b_f"
      en: "The flange needed exceeds the stock 60 mm: raise h or b_f"
    clause: "МВ 2.2"
    require: t_f_req <= 60[mm]

  t_f:
    title: {uk: Прийнята товщина пояса, en: Flange thickness adopted}
    clause: "МВ 2.2"
    unit: mm
    accepts: {above: 0}
    expr: min(p.t for p in stock if p.t >= t_f_req)
    warn:
      - code: thicker_than_assumed
        when: t_f > t_assumed and not given(R_y)
        message:
          uk: "Пояс товщий, ніж очікувалося, тож його опір може бути нижчим: повторіть із більшим t_assumed."
          en: "The flange is thicker than assumed, so its resistance may be lower: repeat with a greater t_assumed."

  c:
    title: {uk: Відстань від опори до зміни перерізу, en: From the support to the change of section}
    clause: "МВ 2.3.2"
    unit: m
    expr: L / 6

  W_1_req:
    title: {uk: Потрібний момент опору зміненого перерізу, en: Section modulus needed at the change}
    clause: "МВ 2.3.2"
    unit: cm^3
    expr: q * c * (L - c) / 2 / (R_y * gamma_c)
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 415390,9.
      en: The formula is lost from the text; the worked figure 415390.9 fixes it.

  I_1_req:
    title: {uk: Потрібний момент інерції зміненого перерізу, en: Second moment needed at the change}
    clause: "МВ 2.3.2"
    unit: cm^4
    expr: W_1_req * h / 2
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 415390,9.
      en: The formula is lost from the text; the worked figure 415390.9 fixes it.

  I_f1_req:
    title: {uk: Потрібний момент інерції звужених поясів, en: Second moment needed of the narrowed flanges}
    clause: "МВ 2.3.2"
    unit: cm^4
    expr: max(I_1_req - t_w * (h - 2 * t_f)**3 / 12, 0)

  A_f1_req:
    title: {uk: Потрібна площа звуженого пояса, en: Area needed of a narrowed flange}
    clause: "МВ 2.3.2"
    unit: cm^2
    expr: 2 * I_f1_req / (h - t_f)**2
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  b_f1_req:
    title: {uk: Потрібна ширина звуженого пояса, en: Width needed of a narrowed flange}
    clause: "МВ 2.3.2"
    unit: mm
    applies: narrowed
    expr: A_f1_req / t_f

  b_f1:
    title: {uk: Прийнята ширина звуженого пояса, en: Narrowed width adopted}
    clause: "МВ 2.3.2"
    unit: mm
    applies: narrowed
    expr: min(round_up(max(b_f1_req, 200[mm], h / 10, b_f / 2), 20[mm]), b_f)
