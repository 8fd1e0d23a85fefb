title: {uk: Характеристики зведеного перерізу, en: Properties of the transformed section}
description:
  uk: Прямокутний, тавровий або двотавровий переріз без тріщин; вути врахуйте середньою товщиною полиць. Уся арматура має один модуль пружності.
  en: An uncracked rectangle, T or I; allow for haunches by the flanges' mean thickness. All the steel has one modulus.
outputs: [alpha, A_red, S_red, y_0, I_red, W_red, W_red_top, r, r_inf, W_pl, W_pl_top, W_pl_approx]

use:
  concrete: {module: snip_concrete.concrete}
  rebar: {module: snip_concrete.rebar}

nodes:
  b:
    title: {uk: Ширина перерізу або стінки, en: Width of the section or its web}
    clause: "1.28"
    unit: cm
    input: {min: 2, max: 2000}

  h:
    title: {uk: Висота перерізу, en: Overall depth}
    clause: "1.28"
    unit: cm
    input: {min: 3, max: 600}

  b_f:
    title: {uk: "Ширина верхньої полиці; 0, якщо її немає", en: Width of the top flange; 0 if none}
    clause: "1.28"
    unit: cm
    input: {min: 0, max: 2000, default: 0}

  h_f:
    title: {uk: Товщина верхньої полиці, en: Thickness of the top flange}
    clause: "1.28"
    unit: cm
    input: {min: 0, max: 200, default: 0}

  b_ft:
    title: {uk: "Ширина нижньої полиці; 0, якщо її немає", en: Width of the bottom flange; 0 if none}
    clause: "1.28"
    unit: cm
    input: {min: 0, max: 2000, default: 0}

  h_ft:
    title: {uk: Товщина нижньої полиці, en: Thickness of the bottom flange}
    clause: "1.28"
    unit: cm
    input: {min: 0, max: 200, default: 0}

  A_sp:
    title: {uk: Площа напруженої арматури, en: Area of the tendons}
    clause: "1.28"
    unit: cm^2
    input: {min: 0, max: 1000, default: 0}

  a_p:
    title: {uk: Відстань від низу до центра напруженої арматури, en: Soffit to the centre of the tendons}
    clause: "1.28"
    unit: cm
    input: {min: 1, max: 300}

  A_s:
    title: {uk: Площа нижньої ненапруженої арматури, en: Area of the ordinary bottom steel}
    clause: "1.28"
    unit: cm^2
    input: {min: 0, max: 5000, default: 0}

  a_s:
    title: {uk: Відстань від низу до її центра, en: Soffit to the centre of the bottom steel}
    clause: "1.28"
    unit: cm
    input: {min: 0.5, max: 100}

  A_sc:
    title: {uk: Площа верхньої арматури, en: Area of the top steel}
    clause: "1.28"
    unit: cm^2
    input: {min: 0, max: 5000, default: 0}

  a_c:
    title: {uk: Відстань від верху до її центра, en: Top face to the centre of the top steel}
    clause: "1.28"
    unit: cm
    input: {min: 0.5, max: 100}

  stress_ratio:
    title: {uk: Найбільше напруження стиснутого бетону в частках R_b_ser, en: Greatest concrete stress as a share of R_b_ser}
    clause: "4.5"
    input: {min: 0, max: 1.5}

  gamma_pl:
    title: {uk: "Коефіцієнт форми перерізу; 1,5 для двотавра проєкту", en: Shape factor; 1.5 for the project's I-section}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    input: {min: 1, max: 2}

  flanges_fit:
    title:
      uk: Полиці потрібні обидва розміри; вона не вужча за стінку, і полиці разом не вищі за переріз
      en: A flange needs both sizes and is no narrower than the web; together the flanges fit in the depth
    clause: "1.28"
    require: ((b_f == 0 and h_f == 0) or (b_f >= b and h_f > 0)) and ((b_ft == 0 and h_ft == 0) or (b_ft >= b and h_ft > 0)) and h_f + h_ft <= h
    triggers: [A_top, A_bottom]

  tendons_inside:
    title:
      uk: "Напружена арматура має лежати в перерізі: a_p менша за h"
      en: "The tendons must lie in the section: a_p below h"
    clause: "1.28"
    require: y_sp < h
    triggers: [y_sp]

  steel_inside:
    title:
      uk: "Арматура має лежати в перерізі: a_s і a_c менші за h"
      en: "The steel must lie in the section: a_s and a_c below h"
    clause: "1.28"
    require: y_s < h and y_sc > 0
    triggers: [y_s, y_sc]

  alpha:
    title: {uk: Відношення модулів пружності, en: Modular ratio}
    clause: "1.28"
    accepts: {min: 3, max: 25}
    expr: rebar.E_s / concrete.E_b

  A_top:
    title: {uk: Площа звисів верхньої полиці, en: Area of the top overhangs}
    clause: "1.28"
    unit: cm^2
    expr: max(b_f - b, 0) * h_f

  A_bottom:
    title: {uk: Площа звисів нижньої полиці, en: Area of the bottom overhangs}
    clause: "1.28"
    unit: cm^2
    expr: max(b_ft - b, 0) * h_ft

  y_sp:
    title: {uk: Рівень напруженої арматури, en: Level of the tendons}
    clause: "1.28"
    unit: cm
    cases:
      - when: A_sp > 0
        expr: a_p
      - expr: 0

  y_s:
    title: {uk: Рівень нижньої арматури, en: Level of the bottom steel}
    clause: "1.28"
    unit: cm
    cases:
      - when: A_s > 0
        expr: a_s
      - expr: 0

  y_sc:
    title: {uk: Рівень верхньої арматури, en: Level of the top steel}
    clause: "1.28"
    unit: cm
    cases:
      - when: A_sc > 0
        expr: h - a_c
      - expr: h

  A_red:
    title: {uk: Зведена площа, en: Transformed area}
    clause: "1.28"
    unit: cm^2
    accepts: {above: 0}
    expr: b * h + A_top + A_bottom + alpha * (A_sp + A_s + A_sc)

  S_red:
    title: {uk: Статичний момент відносно нижньої грані, en: First moment about the soffit}
    clause: "1.28"
    unit: cm^3
    accepts: {above: 0}
    expr: b * h**2 / 2 + A_top * (h - h_f / 2) + A_bottom * h_ft / 2 + alpha * (A_sp * y_sp + A_s * y_s + A_sc * y_sc)

  y_0:
    title: {uk: Відстань від низу до центра ваги, en: Soffit to the centroid}
    clause: "1.28"
    unit: cm
    accepts: {above: 0, max: 600}
    expr: S_red / A_red

  I_b:
    title: {uk: Момент інерції бетону, en: Second moment of the concrete}
    clause: "1.28"
    unit: cm^4
    expr: b * h * (h**2 / 12 + (h / 2 - y_0)**2) + A_top * (h_f**2 / 12 + (h - h_f / 2 - y_0)**2) + A_bottom * (h_ft**2 / 12 + (y_0 - h_ft / 2)**2)

  I_s:
    title: {uk: Момент інерції арматури, en: Second moment of the steel}
    clause: "1.28"
    unit: cm^4
    expr: A_sp * (y_0 - y_sp)**2 + A_s * (y_0 - y_s)**2 + A_sc * (y_sc - y_0)**2

  I_red:
    title: {uk: Зведений момент інерції, en: Transformed second moment}
    clause: "1.28"
    unit: cm^4
    accepts: {above: 0}
    expr: I_b + alpha * I_s

  W_red:
    title: {uk: Момент опору для нижньої грані, en: "Section modulus, soffit"}
    clause: "4.5"
    unit: cm^3
    accepts: {above: 0}
    expr: I_red / y_0

  W_red_top:
    title: {uk: Момент опору для верхньої грані, en: "Section modulus, top face"}
    clause: "4.5"
    unit: cm^3
    accepts: {above: 0}
    expr: I_red / (h - y_0)

  phi:
    title: {uk: Коефіцієнт непружних деформацій стиснутого бетону, en: Factor for inelastic compression}
    clause: "4.5"
    formula: "135"
    accepts: {min: 0.7, max: 1}
    cases:
      - when: 0.6 <= stress_ratio <= 0.9
        expr: 1.6 - stress_ratio
      - expr: clamp(1.6 - stress_ratio, 0.7, 1)
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  r:
    title: {uk: Відстань від центра ваги до верхньої ядрової точки, en: Centroid to the upper kern point}
    clause: "4.5"
    formula: "132"
    unit: cm
    applies: given(stress_ratio) or given(phi)
    expr: phi * W_red / A_red

  r_inf:
    title: {uk: Відстань від центра ваги до нижньої ядрової точки, en: Centroid to the lower kern point}
    clause: "4.5"
    formula: "132"
    unit: cm
    applies: given(stress_ratio) or given(phi)
    expr: phi * W_red_top / A_red

  gamma_top:
    title: {uk: Відносна площа верхніх звисів і арматури, en: Relative area of the top overhangs and steel}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    expr: (A_top + 2 * alpha * A_sc) / (b * h)

  gamma_bottom:
    title: {uk: Відносна площа нижніх звисів і арматури, en: Relative area of the bottom overhangs and steel}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    expr: (A_bottom + 2 * alpha * (A_sp + A_s)) / (b * h)

  W_pl:
    title: {uk: Пружнопластичний момент опору для нижньої грані, en: "Elastoplastic section modulus, soffit"}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm^3
    expr: (0.292 + 0.75 * gamma_bottom + 0.075 * (gamma_top + A_top / (b * h))) * b * h**2

  W_pl_top:
    title: {uk: Пружнопластичний момент опору для верхньої грані, en: "Elastoplastic section modulus, top face"}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm^3
    expr: (0.292 + 0.75 * gamma_top + 0.075 * (gamma_bottom + A_bottom / (b * h))) * b * h**2

  W_pl_approx:
    title: {uk: Наближений пружнопластичний момент опору, en: Approximate elastoplastic section modulus}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm^3
    applies: given(gamma_pl)
    expr: gamma_pl * W_red
