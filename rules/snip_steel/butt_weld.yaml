title: {uk: Стиковий шов, en: Butt weld}
description:
  uk: Опори стикового шва з повним проваром. Задайте зусилля N, щоб перевірити прямий шов; розтяг додатний.
  en: Resistances of a full-penetration butt weld. Give the force N to check a square weld; tension is positive.
outputs: [R_wy, R_wy_compression, R_wu, R_ws, sigma, strength]

use:
  steel:
    module: snip_steel.steel
    with:
      t: t

nodes:
  inspected:
    title: {uk: Якість шва перевірено фізичними методами, en: The weld is inspected by physical methods}
    clause: "3.4"
    covers: {clauses: ["МВ 1"]}
    input: {type: boolean, default: false}

  N:
    title: {uk: Поздовжня сила, en: Axial force}
    clause: "11.1*"
    unit: kN
    input: {min: -100000, max: 100000}

  t:
    title: {uk: Найменша товщина з’єднуваних елементів, en: Least thickness of the parts joined}
    clause: "11.1*"
    unit: mm
    input: {above: 0, max: 500}

  l_w:
    title:
      uk: Розрахункова довжина шва (повна мінус 2t, якщо кінці не виведено за стик)
      en: Effective length (the full one less 2t without run-off tabs)
    clause: "11.1*"
    unit: mm
    input: {above: 0, max: 20000}

  gamma_c:
    title: {uk: "Коефіцієнт умов роботи (1, якщо таблиця 6* не дає іншого)", en: Service factor (1 unless table 6* gives another)}
    clause: "4*"
    table: "6*"
    input: {min: 0.5, max: 1.2, default: 1}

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

  R_wy:
    title: {uk: Опір шва розтягу та згину, en: Resistance of the weld to tension and bending}
    clause: "3.4"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    cases:
      - when: inspected
        expr: R_y
      - expr: 0.85 * R_y
        evidence: restored
        note:
          uk: Множник пошкоджено (схоже на 0,8); у СНиП він дорівнює 0,85.
          en: The factor is garbled (it looks like 0.8); the СНиП has 0.85.

  R_wy_compression:
    title: {uk: Опір шва стиску, en: Resistance of the weld to compression}
    symbol: R_wy
    clause: "3.4"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    expr: R_y

  R_wu:
    title: {uk: Опір шва за тимчасовим опором, en: Ultimate resistance of the weld}
    clause: "3.4"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    applies: inspected
    expr: steel.R_u

  R_ws:
    title: {uk: Опір шва зсуву, en: Resistance of the weld to shear}
    clause: "3.4"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: R_s

  sigma:
    title: {uk: Напруження у шві, en: Stress in the weld}
    clause: "11.1*"
    covers: {clauses: ["МВ 2.7"]}
    unit: MPa
    applies: given(N)
    expr: N / (t * l_w)

  R_w:
    title: {uk: Опір шва для цього знака зусилля, en: Resistance for this sign of the force}
    clause: "11.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    cases:
      - when: N < 0
        expr: R_wy_compression
      - expr: R_wy

  strength:
    title: {uk: Міцність шва, en: Strength of the weld}
    clause: "11.1*"
    covers: {clauses: ["МВ 2.7"]}
    applies: given(N)
    check: abs(sigma) <= R_w * gamma_c
