title: {uk: Згин ростверку, en: Bending of a cap}
description:
  uk: Переріз по грані колони на всю ширину ростверку. Задайте реакції паль по один бік від нього або сам момент M.
  en: A section at the column's face, across the whole cap. Give the pile reactions on one side of it, or the moment M itself.
outputs: [M, A_s_req, lever_arm, strength]

use:
  concrete: {module: snip_concrete.concrete}
  rebar: {module: snip_concrete.rebar}

nodes:
  h_0:
    title: {uk: Робоча висота ростверку, en: Effective depth of the cap}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.5"
    unit: m
    input: {min: 0.15, max: 6}

  b:
    title: {uk: Ширина стиснутої грані в перерізі, en: Width of the compressed face at the section}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.5"
    unit: m
    input: {min: 0.2, max: 60}

  A_s:
    title: {uk: Площа прийнятої арматури, en: Area of the steel provided}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.5"
    unit: cm^2
    input: {above: 0, max: 10000}

  reactions:
    title: {uk: Палі по один бік від перерізу, en: Piles on one side of the section}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.5"
    input: {type: list, min_items: 1}
    each:
      F:
        title: {uk: Розрахункова реакція палі, en: Design reaction of the pile}
        norm: Проєкт готельного комплексу в Броварах
        clause: "4.5"
        unit: kN
        input: {min: 0, max: 50000}

      arm:
        title: {uk: Відстань від осі палі до перерізу, en: Pile's axis to the section}
        norm: Проєкт готельного комплексу в Броварах
        clause: "4.5"
        unit: m
        input: {min: 0, max: 30}

  M:
    title: {uk: Згинальний момент, en: Bending moment}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.5"
    unit: kN*m
    accepts: {min: 0, max: 1000000}
    expr: sum(p.F * p.arm for p in reactions)

  A_s_req:
    title: {uk: Потрібна площа арматури, en: Steel required}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.5"
    covers: {clauses: ["ДП 4.5"]}
    unit: cm^2
    expr: M / (0.9 * h_0 * rebar.R_s)

  lever_arm:
    title: {uk: "Бетон забезпечує плече 0,9·h_0", en: The concrete allows a lever arm of 0.9·h_0}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.5"
    description:
      uk: Плече 0,9·h_0 відповідає стиснутій зоні 0,2·h_0. Якщо її не досить, рахуйте модулем snip_concrete.flexure_steel.
      en: A lever arm of 0.9·h_0 means a compressed zone of 0.2·h_0. Where that is not enough, use snip_concrete.flexure_steel.
    check: M <= 0.2 * 0.9 * concrete.R_b_eff * b * h_0**2

  strength:
    title: {uk: Арматури досить, en: The steel is enough}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.5"
    applies: given(A_s)
    check: A_s >= A_s_req
