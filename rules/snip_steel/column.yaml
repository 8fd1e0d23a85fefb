title: {uk: Суцільна зварна колона, en: Solid welded column}
description:
  uk: Центрально стиснутий симетричний двотавр; вісь x перпендикулярна до стінки.
  en: An axially compressed symmetric H-section; the x axis is normal to the web.
outputs: [A, lambda_max, phi, sigma, lambda_u, needs_stiffeners, stiffener_spacing, b_h, t_h, stability,
          slenderness_limit, slenderness_cap, web_buckling, flange_buckling]

use:
  scheme:
    module: snip_steel.column_scheme
  steel:
    module: snip_steel.steel
    with:
      product: '"sheet"'
      t: max(t_f, t_w)
  buckling:
    module: snip_steel.buckling
    with:
      slenderness: lambda_max
      R_y: R_y
      E: E
  stiffener:
    module: snip_steel.stiffener
    with:
      h_w: h_w
      R_y: R_y
      E: E

nodes:
  h_w:
    title: {uk: Висота стінки, en: Web depth}
    clause: "МВ 3.3"
    unit: mm
    input: {min: 50, max: 3000}

  t_w:
    title: {uk: Товщина стінки, en: Web thickness}
    clause: "МВ 3.3"
    unit: mm
    input: {min: 4, max: 100}

  b_f:
    title: {uk: Ширина полиці, en: Flange width}
    clause: "МВ 3.3"
    unit: mm
    input: {min: 50, max: 2000}

  t_f:
    title: {uk: Товщина полиці, en: Flange thickness}
    clause: "МВ 3.3"
    unit: mm
    input: {min: 4, max: 200}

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

  has_outstand:
    title: {uk: Полиця має бути ширшою за товщину стінки, en: The flange must be wider than the web is thick}
    clause: "МВ 3.3"
    require: b_f > t_w
    triggers: [A, b_ef]
    code: bad_value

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
    require: not (given(scheme.mu) and (given(l_ef) or (given(l_x) and given(l_y))))
    triggers: [l_x, l_y]
    code: ambiguous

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

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 150, max: 700}
    expr: steel.R_y

  A:
    title: {uk: Площа перерізу, en: Area}
    clause: "МВ 3.3"
    unit: cm^2
    accepts: {above: 0}
    expr: h_w * t_w + 2 * b_f * t_f
    warn:
      - code: column_proportions
        when: not 8[mm] <= t_f <= 40[mm] or not 8[mm] <= t_w <= 14[mm] or h_w + 2 * t_f < b_f
        message:
          uk: Рекомендовано полиці 8–40 мм, стінку 8–14 мм і висоту, не меншу за ширину.
          en: Flanges of 8 to 40 mm, a web of 8 to 14 mm and a depth no less than the width are recommended.

  I_x:
    title: {uk: Момент інерції відносно x, en: Second moment about x}
    clause: "МВ 3.3"
    formula: "МВ 3.10"
    unit: cm^4
    accepts: {above: 0}
    expr: t_w * h_w**3 / 12 + 2 * (b_f * t_f**3 / 12 + b_f * t_f * ((h_w + t_f) / 2)**2)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  I_y:
    title: {uk: Момент інерції відносно y, en: Second moment about y}
    clause: "МВ 3.3"
    formula: "МВ 3.10"
    unit: cm^4
    accepts: {above: 0}
    expr: h_w * t_w**3 / 12 + 2 * t_f * b_f**3 / 12

  i_x:
    title: {uk: Радіус інерції відносно x, en: Radius of gyration about x}
    clause: "МВ 3.3"
    unit: cm
    accepts: {above: 0}
    expr: sqrt(I_x / A)

  i_y:
    title: {uk: Радіус інерції відносно y, en: Radius of gyration about y}
    clause: "МВ 3.3"
    unit: cm
    accepts: {above: 0}
    expr: sqrt(I_y / A)

  lambda_x:
    title: {uk: Гнучкість відносно x, en: Slenderness about x}
    clause: "МВ 3.3"
    formula: "МВ 3.11"
    expr: l_x / i_x

  lambda_y:
    title: {uk: Гнучкість відносно y, en: Slenderness about y}
    clause: "МВ 3.3"
    formula: "МВ 3.11"
    expr: l_y / i_y

  lambda_max:
    title: {uk: Найбільша гнучкість, en: Greatest slenderness}
    clause: "МВ 3.3"
    accepts: {above: 0}
    expr: max(lambda_x, lambda_y)

  phi:
    title: {uk: Коефіцієнт поздовжнього згину, en: Buckling factor}
    clause: "5.3"
    covers: {clauses: ["МВ 3.3"]}
    accepts: {above: 0, max: 1}
    expr: buckling.phi

  sigma:
    title: {uk: Напруження з урахуванням поздовжнього згину, en: Stress allowing for buckling}
    clause: "5.3"
    formula: "МВ 3.12"
    covers: {clauses: ["МВ 3.3"]}
    unit: MPa
    expr: N / (phi * A)

  stability:
    title: {uk: Стійкість колони, en: Stability of the column}
    clause: "5.3"
    formula: "МВ 3.12"
    covers: {clauses: ["МВ 3.3"]}
    check: sigma <= R_y * gamma_c
    warn:
      - code: uneconomical
        when: sigma < 0.95 * R_y * gamma_c
        message: {uk: Недонапруження перевищує 5 %., en: More than 5% of the strength is unused.}

  alpha:
    title: {uk: "Ступінь завантаження, не менше 0,5", en: "Load ratio, at least 0.5"}
    clause: "6.15*"
    covers: {clauses: ["МВ 3.3"]}
    expr: max(sigma / (R_y * gamma_c), 0.5)

  lambda_u:
    title: {uk: Гранична гнучкість, en: Limiting slenderness}
    clause: "6.15*"
    table: "19*"
    covers: {clauses: ["МВ 3.3"]}
    expr: 180 - 60 * alpha
    warn:
      - code: overloaded
        when: alpha > 1
        message:
          uk: Колона перевантажена, тому λu не має змісту; гнучкість звірено зі 120, межею за повного використання.
          en: The column is overloaded, so λu has no meaning; the slenderness is held to 120, the limit at full use.

  slenderness_limit:
    title: {uk: Гнучкість не перевищує граничної, en: The slenderness is within its limit}
    clause: "6.15*"
    formula: "МВ 3.11"
    covers: {clauses: ["МВ 3.3"]}
    # Past full use λu falls towards zero, and this check would govern in place of the stability.
    check: lambda_max <= max(lambda_u, 120)

  slenderness_cap:
    title: {uk: Гнучкість не перевищує 120, en: The slenderness is at most 120}
    clause: "МВ 3.3"
    check: lambda_max <= 120

  lambda_bar:
    title: {uk: Умовна гнучкість колони, en: Relative slenderness of the column}
    symbol: λ̄
    clause: "7.14*"
    covers: {clauses: ["МВ 3.3"]}
    expr: lambda_max * sqrt(R_y / E)

  lambda_uw_guide:
    title: {uk: Гранична умовна гнучкість стінки за вказівками, en: Limit of the web's relative slenderness by the guide}
    clause: "МВ 3.3"
    formula: "МВ 3.13"
    cases:
      - when: lambda_bar <= 0.8
        expr: 1
      - expr: 0.36 + 0.8 * lambda_bar
    evidence: restored
    note:
      uk: Нерівність пошкоджено, її верхню межу втрачено; тут її замінює межа СНиП.
      en: The inequality is garbled and its cap is lost; the cap of the СНиП stands in for it.

  lambda_uw_snip:
    title: {uk: Гранична умовна гнучкість стінки за СНиП, en: Limit of the web's relative slenderness by the СНиП}
    clause: "7.14*"
    table: "27*"
    cases:
      - when: lambda_bar < 2
        expr: 1.3 + 0.15 * lambda_bar**2
      - expr: min(1.2 + 0.35 * lambda_bar, 2.3)
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  lambda_uw:
    title: {uk: Прийнята гранична умовна гнучкість стінки, en: Limit adopted for the web's relative slenderness}
    clause: "7.14*"
    covers: {clauses: ["МВ 3.3"]}
    accepts: {above: 0, max: 2.9}
    expr: min(lambda_uw_guide, lambda_uw_snip)
    warn:
      - code: two_readings
        message:
          uk: Вказівки і СНиП по-різному обмежують гнучкість стінки; взято меншу межу lambda_uw.
          en: The guide and the СНиП limit the web differently; the lower limit lambda_uw is taken.

  web_buckling:
    title: {uk: Місцева стійкість стінки без поздовжніх ребер, en: Local stability of the web without longitudinal stiffeners}
    clause: "7.14*"
    formula: "МВ 3.13"
    covers: {clauses: ["МВ 3.3"]}
    check: h_w / t_w <= lambda_uw * sqrt(E / R_y)

  needs_stiffeners:
    title: {uk: Потрібні поперечні ребра, en: Transverse stiffeners are needed}
    clause: "7.21*"
    covers: {clauses: ["МВ 3.3"]}
    expr: h_w / t_w >= 2.2 * sqrt(E / R_y)

  stiffener_spacing:
    title: {uk: Найбільший крок поперечних ребер, en: Greatest spacing of transverse stiffeners}
    clause: "7.21*"
    covers: {clauses: ["МВ 3.3"]}
    unit: mm
    applies: needs_stiffeners
    expr: 3 * h_w

  b_h:
    title: {uk: Ширина поперечного ребра, en: Width of a transverse stiffener}
    clause: "7.21*"
    covers: {clauses: ["МВ 3.3"]}
    unit: mm
    applies: needs_stiffeners
    expr: stiffener.b_h

  t_h:
    title: {uk: Товщина поперечного ребра, en: Thickness of a transverse stiffener}
    clause: "7.21*"
    covers: {clauses: ["МВ 3.3"]}
    unit: mm
    applies: needs_stiffeners
    expr: stiffener.t_h

  b_ef:
    title: {uk: Звис полиці, en: Flange outstand}
    clause: "7.22*"
    covers: {clauses: ["МВ 3.3"]}
    unit: mm
    expr: (b_f - t_w) / 2

  flange_buckling:
    title: {uk: Місцева стійкість полиці, en: Local stability of the flange}
    clause: "7.23*"
    formula: "МВ 3.14"
    covers: {clauses: ["МВ 3.3"]}
    check: b_ef / t_f <= (0.36 + 0.1 * clamp(lambda_bar, 0.8, 4)) * sqrt(E / R_y)
