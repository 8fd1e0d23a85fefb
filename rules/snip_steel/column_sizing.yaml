title: {uk: Підбір перерізу суцільної колони, en: Sizing of a solid column}
description:
  uk: Перше наближення зварного двотавра за заданою гнучкістю; результат перевіряють модулем column.
  en: First sizes of a welded H-section from an assumed slenderness; verify the result with the column module.
outputs: [A_req, i_req, b_req, b_f, t_f, h_w, t_w]

use:
  scheme:
    module: snip_steel.column_scheme
  steel:
    module: snip_steel.steel
    with:
      product: '"sheet"'
      t: t_assumed
  buckling:
    module: snip_steel.buckling
    with:
      slenderness: slenderness
      R_y: R_y
      E: E

nodes:
  slenderness:
    title: {uk: Задана гнучкість (зазвичай 60–80), en: Slenderness assumed (usually 60 to 80)}
    symbol: lambda
    clause: "МВ 3.3"
    input: {min: 10, max: 120, default: 70}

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

  N:
    title: {uk: Розрахункова стискальна сила, en: Design compression}
    clause: "МВ 3.1"
    unit: kN
    accepts: {above: 0}
    cases:
      - when: given(scheme.Q_max)
        expr: scheme.N
      - ask: {uk: Задайте N або опорну реакцію балки Q_max, en: "Give N, or the girder reaction Q_max"}

  l_ef:
    title: {uk: Розрахункова довжина, en: Effective length}
    clause: "6.8"
    covers: {clauses: ["МВ 3.1"]}
    unit: m
    accepts: {above: 0}
    cases:
      - when: given(scheme.H) or given(scheme.l_c)
        expr: scheme.l_ef
      - ask:
          uk: Задайте l_ef, довжину колони l_c або позначку настилу H
          en: Give l_ef, the column length l_c, or the deck level H

  factor_once:
    title:
      uk: Розрахункова довжина вже містить μ; разом із mu задайте геометричну довжину l_c
      en: An effective length already includes μ; with mu, give the column length l_c
    clause: "6.8"
    require: not (given(scheme.mu) and given(l_ef))
    triggers: [l_ef]
    code: ambiguous

  t_assumed:
    title: {uk: Очікувана товщина листа для вибору опору, en: Plate thickness assumed for the resistance}
    clause: "МВ 3.3"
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

  A_req:
    title: {uk: Потрібна площа, en: Area needed}
    clause: "5.3"
    formula: "МВ 3.8"
    covers: {clauses: ["МВ 3.3"]}
    unit: cm^2
    expr: N / (buckling.phi * R_y * gamma_c)

  i_req:
    title: {uk: Потрібний радіус інерції, en: Radius of gyration needed}
    clause: "МВ 3.3"
    formula: "МВ 3.9"
    unit: cm
    expr: l_ef / slenderness

  b_req:
    title: {uk: Потрібна ширина, en: Width needed}
    clause: "МВ 3.3"
    unit: mm
    expr: i_req / 0.24

  b_f:
    title: {uk: Прийнята ширина полиці, en: Flange width adopted}
    clause: "МВ 3.3"
    unit: mm
    accepts: {above: 0}
    expr: round_up(b_req, 20[mm])

  stock:
    title: {uk: Сортамент листів, en: Stock plates}
    clause: "МВ 3.3"
    list: {table: plates}

  t_f_req:
    title: {uk: "Товщина полиць, що дають 80 % площі", en: Thickness of flanges that give 80% of the area}
    clause: "МВ 3.3"
    unit: mm
    expr: 0.4 * A_req / b_f

  t_f_local:
    title: {uk: Найменша товщина полиці за місцевою стійкістю, en: Least flange thickness for local stability}
    clause: "7.23*"
    formula: "МВ 3.14"
    covers: {clauses: ["МВ 3.3"]}
    unit: mm
    expr: (b_f - 8[mm]) / (2 * (0.36 + 0.1 * clamp(buckling.lambda_bar, 0.8, 4)) * sqrt(E / R_y))

  flange_in_range:
    title:
      uk: "Потрібна полиця товща за 40 мм: змініть гнучкість або b_f"
      en: "The flange needed exceeds 40 mm: change the slenderness or b_f"
    clause: "МВ 3.3"
    require: max(t_f_req, t_f_local) <= 40[mm]

  t_f:
    title: {uk: Прийнята товщина полиці, en: Flange thickness adopted}
    clause: "МВ 3.3"
    unit: mm
    accepts: {above: 0}
    expr: min(p.t for p in stock if p.t >= max(t_f_req, t_f_local, 8[mm]))
    warn:
      - code: thicker_than_assumed
        when: t_f > t_assumed and not given(R_y)
        message:
          uk: "Полиця товща, ніж очікувалося, тож її опір може бути нижчим: повторіть із більшим t_assumed."
          en: "The flange is thicker than assumed, so its resistance may be lower: repeat with a greater t_assumed."

  h_w:
    title: {uk: "Прийнята висота стінки, за якої h ≥ b", en: "Web depth adopted, so that h ≥ b"}
    clause: "МВ 3.3"
    unit: mm
    accepts: {above: 0}
    expr: round_up(b_f - 2 * t_f, 10[mm])

  t_w_req:
    title: {uk: "Товщина стінки, що дає 20 % площі", en: Thickness of a web that gives 20% of the area}
    clause: "МВ 3.3"
    unit: mm
    expr: 0.2 * A_req / h_w
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  t_w:
    title: {uk: Прийнята товщина стінки, en: Web thickness adopted}
    clause: "МВ 3.3"
    unit: mm
    expr: min(p.t for p in stock if p.t >= max(t_w_req, 8[mm]))
