title: {uk: Ребра та стійкість стінки балки, en: Stiffeners and web buckling of a girder}
description:
  uk: Ребра стоять під кожною балкою настилу і, за потреби, між ними. Перевіряється кожен відсік; у довгому відсіку — дві ділянки завдовжки з висоту стінки.
  en: Stiffeners stand under every floor beam and, if need be, between them. Every panel is checked; in a long one, two lengths equal to the web depth.
internal: true
outputs: [a, stiffener, no_longitudinal_stiffeners, stiffener_spacing, panels, web_buckling]

use:
  stiffener:
    module: snip_steel.stiffener
    with:
      h_w: h_w
      R_y: R_y
      E: E
  panel:
    module: snip_steel.web_panel
    each: panels
    with:
      a: length
      h_w: h_w
      t_w: t_w
      b_f: b
      t_f: t_f
      R_y: R_y
      R_s: R_s
      rigid_deck: rigid_deck
      E: E

nodes:
  L:
    title: {uk: Проліт, en: Span}
    clause: "МВ 2.1"
    unit: m
    input: {min: 1, max: 60}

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

  q:
    title: {uk: Розрахункове навантаження, en: Design load}
    clause: "МВ 2.1"
    unit: kN/m
    input: {above: 0, max: 100000}

  h_w:
    title: {uk: Висота стінки, en: Web depth}
    clause: "МВ 2.3.1"
    unit: mm
    input: {above: 0, max: 6000}

  t_w:
    title: {uk: Товщина стінки, en: Web thickness}
    clause: "МВ 2.3.1"
    unit: mm
    input: {min: 4, max: 60}

  t_f:
    title: {uk: Товщина пояса, en: Flange thickness}
    clause: "МВ 2.3.1"
    unit: mm
    input: {above: 0, max: 200}

  b_f:
    title: {uk: Ширина пояса в прольоті, en: Flange width at midspan}
    clause: "МВ 2.3.1"
    unit: mm
    input: {above: 0, max: 2000}

  b_end:
    title: {uk: Ширина пояса біля опор, en: Flange width near the supports}
    clause: "МВ 2.3.2"
    unit: mm
    input: {above: 0, max: 2000}

  c:
    title: {uk: Відстань від опори до зміни перерізу, en: From the support to the change of section}
    clause: "МВ 2.3.2"
    unit: m
    input: {min: 0, max: 30}

  I_x:
    title: {uk: Момент інерції в прольоті, en: Second moment at midspan}
    clause: "МВ 2.3.1"
    unit: cm^4
    input: {above: 0}

  I_1:
    title: {uk: Момент інерції біля опор, en: Second moment near the supports}
    clause: "МВ 2.3.4"
    unit: cm^4
    input: {above: 0}

  lambda_w:
    title: {uk: Умовна гнучкість стінки, en: Relative slenderness of the web}
    symbol: λ̄_w
    clause: "7.3"
    input: {above: 0}

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    unit: MPa
    input: {min: 150, max: 700}

  R_s:
    title: {uk: Розрахунковий опір зсуву, en: Design shear resistance}
    clause: "3.1*"
    unit: MPa
    input: {above: 0}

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
    input: {min: 150000, max: 250000}

  no_longitudinal_stiffeners:
    title: {uk: Стінка обходиться без поздовжніх ребер, en: The web needs no longitudinal stiffeners}
    clause: "7.3"
    covers: {clauses: ["МВ 2.2"]}
    check: lambda_w <= 6
    governs: false
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 6,2.
      en: The formula is lost from the text; the worked figure 6.2 fixes it.

  a_max:
    title: {uk: Найбільший крок ребер, en: Greatest stiffener spacing}
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    unit: mm
    cases:
      - when: lambda_w > 3.2
        expr: 2 * h_w
      - expr: 2.5 * h_w

  a:
    title: {uk: Крок поперечних ребер, en: Stiffener spacing}
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    unit: mm
    accepts: {min: 100, max: 60000}
    expr: beam_spacing / ceil(beam_spacing / a_max)

  beams_over_stiffeners:
    title:
      uk: "Кожна балка настилу має стояти над ребром: місцевого тиску на стінку пакет не розраховує"
      en: "Each floor beam must stand over a stiffener: the pack holds no local load on the web"
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    require: abs(beam_spacing - a * floor(beam_spacing / a + 0.5)) <= 5[mm]
    triggers: [a_1]

  stiffener_spacing:
    title: {uk: Крок ребер не перевищує найбільшого, en: The stiffeners are close enough}
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    check: a <= a_max
    governs: false

  x_first:
    title: {uk: Відстань від опори до першої балки настилу, en: From the support to the first floor beam}
    clause: "МВ 2.3.6"
    covers: {figures: ["МВ 2.4"]}
    unit: m
    accepts: {min: 0, max: 60}
    expr: beam_spacing / 2

  a_1:
    title: {uk: Довжина першого відсіку, en: Length of the first panel}
    clause: "МВ 2.3.6"
    unit: mm
    cases:
      - when: x_first < 5[mm]
        expr: a
      - expr: x_first - a * (ceil((x_first - 4[mm]) / a) - 1)

  panels:
    title: {uk: Відсіки стінки, en: Web panels}
    clause: "7.4*"
    covers: {clauses: ["МВ 2.3.6"]}
    list: {count: "max(1, ceil((L - a_1 - 5[mm]) / a) + 1)"}
    show: [x_start, x_end, M, Q, sigma, tau, sigma_cr, tau_cr, ratio]
    each:
      x_start:
        title: {uk: Початок відсіку, en: Start of the panel}
        clause: "МВ 2.3.6"
        unit: m
        expr: max(a_1 + (index - 2) * a, 0)
      x_end:
        title: {uk: Кінець відсіку, en: End of the panel}
        clause: "МВ 2.3.6"
        unit: m
        expr: min(a_1 + (index - 1) * a, L)
      length:
        title: {uk: Довжина відсіку, en: Panel length}
        clause: "МВ 2.3.6"
        unit: m
        expr: x_end - x_start
      at_end:
        title: {uk: Відсік заходить у приопорну ділянку, en: The panel reaches into an end length}
        clause: "МВ 2.3.6"
        expr: x_start < c or x_end > L - c
      b:
        title: {uk: Ширина пояса, en: Flange width}
        clause: "МВ 2.3.6"
        unit: mm
        cases:
          - when: at_end
            expr: b_end
          - expr: b_f
      I:
        title: {uk: Момент інерції, en: Second moment}
        clause: "МВ 2.3.6"
        unit: cm^4
        cases:
          - when: at_end
            expr: I_1
          - expr: I_x
      w:
        title: {uk: Довжина розрахункової ділянки, en: Length checked}
        clause: "7.2*"
        covers: {clauses: ["МВ 2.3.6"]}
        unit: m
        expr: min(length, h_w)
      x_I:
        title: {uk: "Початок ділянки, ближчої до середини прольоту", en: Start of the length nearest midspan}
        clause: "7.2*"
        covers: {clauses: ["МВ 2.3.6"]}
        unit: m
        expr: min(max((L - w) / 2, x_start), x_end - w)
      x_II:
        title: {uk: Кінець цієї ділянки, en: End of that length}
        clause: "7.2*"
        covers: {clauses: ["МВ 2.3.6"]}
        unit: m
        expr: x_I + w
      M_I:
        title: {uk: Момент у перерізі I, en: Moment at section I}
        clause: "МВ 2.3.6"
        unit: kN*m
        expr: q * x_I * (L - x_I) / 2
      M_II:
        title: {uk: Момент у перерізі II, en: Moment at section II}
        clause: "МВ 2.3.6"
        unit: kN*m
        expr: q * x_II * (L - x_II) / 2
      Q_I:
        title: {uk: Поперечна сила в перерізі I, en: Shear at section I}
        clause: "МВ 2.3.6"
        unit: kN
        expr: q * abs(L / 2 - x_I)
      Q_II:
        title: {uk: Поперечна сила в перерізі II, en: Shear at section II}
        clause: "МВ 2.3.6"
        unit: kN
        expr: q * abs(L / 2 - x_II)
      M:
        title: {uk: Середній момент, en: Mean moment}
        clause: "7.2*"
        covers: {clauses: ["МВ 2.3.6"]}
        unit: kN*m
        expr: (M_I + M_II) / 2
      Q:
        title: {uk: Середня поперечна сила, en: Mean shear}
        clause: "7.2*"
        covers: {clauses: ["МВ 2.3.6"]}
        unit: kN
        expr: (Q_I + Q_II) / 2
      sigma:
        title: {uk: Стиск на краю стінки, en: Compression at the edge of the web}
        clause: "7.2*"
        covers: {clauses: ["МВ 2.3.6"]}
        unit: MPa
        expr: M * h_w / (2 * I)
        evidence: restored
        note:
          uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
          en: The formula is damaged in the text; rebuilt from statics and its legend.
      tau:
        title: {uk: Середнє дотичне напруження, en: Mean shear stress}
        clause: "7.2*"
        covers: {clauses: ["МВ 2.3.6"]}
        unit: MPa
        expr: Q / (h_w * t_w)
        evidence: restored
        note:
          uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
          en: The formula is damaged in the text; rebuilt from statics and its legend.
      x_s:
        title: {uk: Відстань від опори до ближчого краю відсіку, en: From the nearer support to the panel}
        clause: "7.2*"
        unit: m
        expr: min(x_start, L - x_end)
      sigma_s:
        title: {uk: "Стиск на ділянці, ближчій до опори", en: Compression in the length nearest the support}
        clause: "7.2*"
        unit: MPa
        expr: q * (x_s * (L - x_s) + (x_s + w) * (L - x_s - w)) / 4 * h_w / (2 * I)
      tau_s:
        title: {uk: "Зсув на ділянці, ближчій до опори", en: Shear stress in the length nearest the support}
        clause: "7.2*"
        unit: MPa
        expr: q * (abs(L / 2 - x_s) + abs(L / 2 - x_s - w)) / (2 * h_w * t_w)
      sigma_cr:
        title: {uk: Критичне нормальне напруження, en: Critical bending stress}
        clause: "7.4*"
        unit: MPa
        expr: panel.sigma_cr
      tau_cr:
        title: {uk: Критичне дотичне напруження, en: Critical shear stress}
        clause: "7.4*"
        unit: MPa
        expr: panel.tau_cr
      ratio:
        title: {uk: Ступінь використання стійкості, en: Buckling ratio}
        clause: "7.4*"
        covers: {clauses: ["МВ 2.3.6"]}
        expr: sqrt(max((sigma / sigma_cr)**2 + (tau / tau_cr)**2, (sigma_s / sigma_cr)**2 + (tau_s / tau_cr)**2))
        evidence: secondary
        note:
          uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
          en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  ratio_max:
    title: {uk: Найбільший ступінь використання серед відсіків, en: Greatest buckling ratio of the panels}
    clause: "7.4*"
    covers: {clauses: ["МВ 2.3.6"]}
    expr: max(p.ratio for p in panels)

  web_buckling:
    title: {uk: Стінка стійка в усіх відсіках, en: The web is stable in every panel}
    clause: "7.4*"
    covers: {clauses: ["МВ 2.3.6"]}
    check: ratio_max <= gamma_c
