title: {uk: Попередні розміри ребристого перекриття, en: First sizing of a slab on beams}
description:
  uk: Товщина плити, переріз балок і розрахункові прольоти для модуля slab. Будь-який розмір можна задати.
  en: Slab thickness, beam section and the effective spans for the slab module. Any size may be given.
outputs: [h, h_beam, b_beam, l_1_inner, l_2_inner, l_1_edge, l_2_edge]

nodes:
  L_1:
    title: {uk: Коротший крок осей, en: Shorter grid spacing}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: m
    input: {min: 2, max: 15}

  L_2:
    title: {uk: Довший крок осей, en: Longer grid spacing}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: m
    input: {min: 2, max: 45}

  wall_offset:
    title: {uk: Відстань від крайньої осі до внутрішньої грані стіни, en: Outer grid line to the wall's inner face}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: m
    input: {min: 0, max: 0.6}

  spans_in_order:
    title: {uk: Крок L_1 має бути коротшим із двох, en: The spacing L_1 must be the shorter one}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    require: L_1 <= L_2
    triggers: [L_2]

  h:
    title: {uk: Товщина плити, en: Slab thickness}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: cm
    accepts: {min: 4, max: 100}
    expr: L_1 / 50

  h_beam:
    title: {uk: Висота балок, en: Depth of the beams}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: cm
    accepts: {min: 10, max: 250}
    expr: L_1 / 12

  b_beam:
    title: {uk: Ширина балок, en: Width of the beams}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: cm
    accepts: {min: 5, max: 100}
    expr: 0.4 * h_beam

  l_1_inner:
    title: {uk: Коротший проліт середньої плити, en: Shorter span of an inner panel}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: m
    expr: L_1 - b_beam

  l_1_edge:
    title: {uk: Коротший проліт від балки до стіни, en: Shorter span from a beam to the wall}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: m
    applies: given(wall_offset)
    expr: L_1 - b_beam / 2 - wall_offset + h / 2

  l_2_inner:
    title: {uk: Довший проліт середньої плити, en: Longer span of an inner panel}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: m
    expr: L_2 - b_beam

  l_2_edge:
    title: {uk: Довший проліт від балки до стіни, en: Longer span from a beam to the wall}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: m
    applies: given(wall_offset)
    expr: L_2 - b_beam / 2 - wall_offset + h / 2
