title: {uk: Відомість обсягів габіонної стіни, en: Bill of quantities of a gabion wall}
description:
  uk: >-
    Габіони лежать довгою стороною вздовж стіни, а зайві пів метра ширини дає ряд габіонів 1,5 м упоперек. Кількість
    заокруглено вгору до цілих габіонів.
  en: >-
    Gabions lie lengthwise along the wall, and an odd half metre of width comes from a line of 1.5 m gabions laid
    across. Counts are rounded up to whole gabions.
internal: true
outputs: [boxes, volume, filling, area, cages, lacing]

nodes:
  run:
    title: {uk: Довжина стіни, en: Length of the wall}
    symbol: L
    unit: m
    input: {above: 0}

  gamma_filling:
    title: {uk: Питома вага заповнення, en: Unit weight of the filling}
    symbol: gamma_gab
    unit: kN/m^3
    input: {above: 0}

  mass_of_mesh:
    title: {uk: Маса 1 м² сітки, en: Mass of a square metre of mesh}
    unit: kg/m^2
    input: {above: 0}

  box_length:
    title: {uk: "Довжина габіона: 1,5, 2, 3 або 4 м", en: "Length of a gabion: 1.5, 2, 3 or 4 m"}
    symbol: l
    clause: "А.1"
    table: "А.1"
    unit: m
    input: {min: 1.5, max: 4}

  diaphragms:
    title:
      uk: "Кількість діафрагм у габіоні: одна на кожен повний метр, крім першого"
      en: "Diaphragms in a gabion: one for each whole metre after the first"
    clause: "А.1"
    evidence: unverified
    note:
      uk: Норма не дає кроку діафрагм; 1 м є звичайним у виробників.
      en: The norm gives no spacing of diaphragms; 1 m is usual among makers.
    accepts: {min: 0, max: 10}
    expr: floor(box_length / 1[m]) - 1

  rows:
    title: {uk: Ряди, en: Courses}
    clause: "6.2.2"
    input: {type: list, min_items: 1}
    each:
      width:
        title: {uk: Ширина, en: Width}
        symbol: b
        unit: m
        input: {min: 1}

      height:
        title: {uk: Висота, en: Height}
        symbol: h
        unit: m
        input: {above: 0}

      odd:
        title: {uk: "Ряд габіонів упоперек: 1 або 0", en: "A line of gabions laid across: 1 or 0"}
        clause: "6.2.2"
        expr: mod(width, 1[m]) / 0.5[m]

      along:
        title: {uk: Габіонів уздовж стіни, en: Gabions laid along the wall}
        clause: "6.2.2"
        expr: (width / 1[m] - 1.5 * odd) * ceil(run / box_length)

      across:
        title: {uk: "Габіонів 1,5 м упоперек", en: Gabions of 1.5 m laid across}
        clause: "6.2.2"
        expr: odd * ceil(run / 1[m])

      V:
        title: {uk: Об'єм ряду, en: Volume of the course}
        clause: "А.1"
        table: "А.1"
        unit: m^3
        expr: along * table_A_1(box_length, height).volume + across * table_A_1(1.5[m], height).volume

      A:
        title: {uk: Площа сітки ряду, en: Area of mesh in the course}
        clause: "А.1"
        unit: m^2
        expr: >-
          along * (2 * box_length * (1[m] + height) + (2 + diaphragms) * 1[m] * height)
          + across * (3[m] * (1[m] + height) + 2[m] * height)

  boxes:
    title: {uk: Кількість габіонів, en: Number of gabions}
    clause: "6.2.2"
    expr: sum(r.along + r.across for r in rows)

  volume:
    title: {uk: Об'єм каменю, en: Volume of stone}
    clause: "6.2.2"
    unit: m^3
    expr: sum(r.V for r in rows)

  filling:
    title: {uk: Маса каменю, en: Mass of stone}
    clause: "6.2.2"
    unit: t
    expr: volume * gamma_filling / 9.80665[m/s^2]

  area:
    title: {uk: Площа сітки, en: Area of mesh}
    clause: "6.2.2"
    unit: m^2
    expr: sum(r.A for r in rows)

  cages:
    title: {uk: "Маса каркасів, без дроту кромок", en: "Mass of the cages, without selvedge wire"}
    clause: "А.9"
    unit: kg
    expr: area * mass_of_mesh

  lacing_share:
    title:
      uk: "Частка в'язального дроту: верхня межа 3–5 %, даних для армованих стін"
      en: "Share of lacing wire: the top of the 3–5 % given for reinforced walls"
    clause: "А.11"
    unit: percent
    accepts: {min: 3, max: 5}
    expr: 5[percent]

  lacing:
    title: {uk: Маса в'язального дроту, en: Mass of lacing wire}
    clause: "А.11"
    unit: kg
    expr: lacing_share * cages
