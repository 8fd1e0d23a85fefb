title: {uk: Довжина колони та навантаження на неї, en: Length and load of a column}
description:
  uk: Колона робочого майданчика, на яку зверху спираються головні балки.
  en: A platform column with the main girders resting on its cap.
outputs: [N, l_c, l_ef]

nodes:
  Q_max:
    title: {uk: Опорна реакція однієї головної балки, en: Reaction of one main girder}
    clause: "МВ 3.1"
    unit: kN
    input: {above: 0, max: 100000}

  H:
    title: {uk: Позначка верху настилу, en: Level of the top of the deck}
    clause: "МВ 3.1"
    unit: m
    input: {above: 0, max: 60}

  h_girder:
    title: {uk: Висота головної балки, en: Depth of the main girder}
    clause: "МВ 3.1"
    unit: mm
    input: {above: 0, max: 6000}

  h_beam:
    title:
      uk: Висота балки настилу над головною (0, якщо вони в одному рівні)
      en: Depth of a floor beam above the girder (0 if flush)
    clause: "МВ 3.1"
    unit: mm
    input: {min: 0, max: 2000, default: 0}

  t_deck:
    title: {uk: Товщина настилу, en: Thickness of the deck}
    clause: "МВ 3.1"
    unit: mm
    input: {min: 0, max: 1000}

  h_1:
    title: {uk: Заглиблення бази нижче підлоги, en: Depth of the base below the floor}
    clause: "МВ 3.1"
    unit: m
    input: {min: 0, max: 5, default: 0.15}

  a_1:
    title:
      uk: Виступ торцевого ребра балки (15–20 мм; 0 за внутрішнього ребра)
      en: Projection of the end stiffener (15 to 20 mm; 0 for an inner one)
    clause: "МВ 3.1"
    unit: mm
    input: {min: 0, max: 100, default: 0}

  mu:
    title: {uk: Коефіцієнт розрахункової довжини (1 за шарнірних кінців), en: Effective length factor (1 for pinned ends)}
    clause: "6.8"
    covers: {clauses: ["МВ 3.1"]}
    input: {min: 0.5, max: 3, default: 1}

  N:
    title: {uk: Сила від двох балок, en: Force from two girders}
    clause: "МВ 3.1"
    formula: "МВ 3.1"
    unit: kN
    expr: 2 * Q_max

  h_0:
    title: {uk: Будівельна висота перекриття, en: Depth of the floor structure}
    clause: "МВ 3.1"
    unit: m
    expr: h_girder + h_beam + t_deck

  has_length:
    title: {uk: Перекриття не вміщається нижче позначки H, en: The floor structure does not fit under the level H}
    clause: "МВ 3.1"
    require: given(l_c) or H + h_1 > h_0 + a_1
    triggers: [l_c]

  l_c:
    title: {uk: Геометрична довжина колони, en: Length of the column}
    clause: "МВ 3.1"
    formula: "МВ 3.2"
    unit: m
    accepts: {above: 0}
    expr: H + h_1 - (h_0 + a_1)

  l_ef:
    title: {uk: Розрахункова довжина, en: Effective length}
    clause: "6.8"
    formula: "МВ 3.3"
    covers: {clauses: ["МВ 3.1"]}
    unit: m
    expr: mu * l_c
