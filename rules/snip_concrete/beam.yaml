title: {uk: Зусилля й попередній підбір напруженої балки, en: Forces and first sizing of a prestressed beam}
description:
  uk: "Шарнірно оперта балка під рівномірним навантаженням, сталої висоти або двосхила. Площа арматури орієнтовна: перевірте її модулем flexure."
  en: "A simply supported beam under a uniform load, level or double-pitched. The steel area is a first estimate: check it with flexure."
outputs: [l_0, M, M_n, Q, M_x, h_x, A_sp_strength, A_sp_section, A_sp_crack, A_sp_req, depth_proportion,
  web_proportion, top_proportion, bottom_proportion]

use:
  rebar: {module: snip_concrete.rebar}

nodes:
  l:
    title: {uk: Відстань між розбивочними осями, en: Distance between grid lines}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: m
    input: {min: 1, max: 36}

  gap:
    title: {uk: Відстань від розбивочної осі до торця балки, en: Grid line to the beam's end}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: m
    input: {min: 0, max: 0.5, default: 0}

  a_0:
    title: {uk: Відстань від торця балки до осі опори, en: Beam's end to the support's axis}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: m
    input: {min: 0, max: 1, default: 0}

  loads:
    title: {uk: Рівномірні навантаження (або задайте q), en: Uniform loads (or give q)}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    input: {type: list, min_items: 1}
    show: [name, value_n, gamma_f]
    each:
      name:
        title: {uk: Назва, en: Name}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.1"
        input: {type: text, default: ""}

      value_n:
        title: {uk: Нормативне значення, en: Characteristic value}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.1"
        unit: kN/m
        input: {above: 0, max: 2000}

      gamma_f:
        title: {uk: Коефіцієнт надійності за навантаженням, en: Load factor}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.1"
        input: {min: 0.9, max: 2}

  q:
    title: {uk: Розрахункове навантаження, en: Design load}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: kN/m
    accepts: {above: 0, max: 2000}
    cases:
      - when: given(loads)
        expr: sum(p.gamma_f * p.value_n for p in loads)
      - ask: {uk: Задайте q або список loads, en: "Give q, or the list loads"}

  q_n:
    title: {uk: Нормативне навантаження, en: Characteristic load}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: kN/m
    accepts: {above: 0, max: 2000}
    expr: sum(p.value_n for p in loads)

  gamma_n:
    title: {uk: Коефіцієнт надійності за призначенням, en: Importance factor}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    input: {min: 0.8, max: 1.25}

  h:
    title: {uk: Висота посередині прольоту, en: Depth at midspan}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm
    input: {min: 10, max: 400}

  a_p:
    title: {uk: Відстань від низу до центра напруженої арматури, en: Soffit to the centre of the tendons}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm
    input: {min: 1, max: 60}

  b:
    title: {uk: Товщина стінки, en: Thickness of the web}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm
    input: {min: 2, max: 200}

  b_f:
    title: {uk: Ширина верхньої полиці, en: Width of the top flange}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm
    input: {min: 2, max: 2000}

  b_ft:
    title: {uk: Ширина нижньої полиці, en: Width of the bottom flange}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm
    input: {min: 2, max: 2000}

  h_end:
    title: {uk: Висота на торці; задайте для двосхилої балки, en: Depth at the end; give it for a double-pitched beam}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm
    accepts: {min: 10, max: 400}
    expr: h

  beta:
    title: {uk: Частка опору арматури в оцінці тріщиностійкості, en: Share of the steel's strength in the crack estimate}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    input: {min: 0.5, max: 0.6, default: 0.5}

  l_0:
    title: {uk: Розрахунковий проліт, en: Effective span}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: m
    accepts: {min: 0.5, max: 36}
    expr: l - 2 * gap - 2 * a_0

  x:
    title: {uk: Відстань від опори до перерізу, en: Support to the section}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: m
    accepts: {min: 0, max: 36}
    expr: l_0 / 3

  on_span:
    title:
      uk: Проліт має бути додатним, а переріз x — лежати в ньому
      en: The span must be positive, with the section x on it
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    require: l_0 > 0 and x <= l_0

  depths_fit:
    title: {uk: Має бути a_p < h_end ≤ h, en: The depths must satisfy a_p < h_end ≤ h}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    require: a_p < h_end <= h
    triggers: [a_p]

  M:
    title: {uk: Розрахунковий момент посередині прольоту, en: Design moment at midspan}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    covers: {clauses: ["ДП 3.1"]}
    unit: kN*m
    accepts: {min: 0, max: 1000000}
    expr: gamma_n * q * l_0**2 / 8

  M_n:
    title: {uk: Нормативний момент посередині прольоту, en: Characteristic moment at midspan}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: kN*m
    applies: given(q_n) or given(loads)
    expr: gamma_n * q_n * l_0**2 / 8

  Q:
    title: {uk: Поперечна сила на опорі, en: Shear at the support}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: kN
    expr: gamma_n * q * l_0 / 2

  M_x:
    title: {uk: Розрахунковий момент у перерізі x, en: Design moment at the section x}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: kN*m
    expr: gamma_n * q * x * (l_0 - x) / 2

  h_x:
    title: {uk: Висота в перерізі x, en: Depth at the section x}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm
    accepts: {min: 10, max: 400}
    expr: h_end + (h - h_end) * (min(x, l_0 - x) + a_0) / (l_0 / 2 + a_0)

  A_sp_strength:
    title: {uk: Арматура за міцністю посередині прольоту, en: Tendons for strength at midspan}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm^2
    expr: M / (0.9 * (h - a_p) * rebar.R_s)

  A_sp_section:
    title: {uk: Арматура за міцністю в перерізі x, en: Tendons for strength at the section x}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm^2
    expr: M_x / (0.9 * (h_x - a_p) * rebar.R_s)

  A_sp_crack:
    title: {uk: Арматура за тріщиностійкістю, en: Tendons against cracking}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm^2
    expr: M / (beta * (h - a_p) * rebar.R_s)

  A_sp_req:
    title: {uk: Орієнтовна площа напруженої арматури, en: Estimated area of the tendons}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm^2
    expr: max(A_sp_strength, A_sp_section, A_sp_crack)

  depth_proportion:
    title: {uk: Висота не менша за 1/15 прольоту, en: The depth is at least 1/15 of the span}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    check: h >= l_0 / 15

  web_proportion:
    title: {uk: Стінка не тонша за 6 см, en: The web is at least 6 cm thick}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    applies: given(b)
    check: b >= 6[cm]

  top_proportion:
    title: {uk: Верхня полиця не вужча за 1/60 прольоту, en: The top flange is at least 1/60 of the span wide}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    applies: given(b_f)
    check: b_f >= l_0 / 60

  bottom_proportion:
    title: {uk: Нижня полиця не вужча за 20 см, en: The bottom flange is at least 20 cm wide}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    applies: given(b_ft)
    check: b_ft >= 20[cm]
