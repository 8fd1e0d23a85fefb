title: {uk: Переріз балки в місці стику, en: A girder at its splice}
description:
  uk: Зусилля та переріз зварної балки на відстані x від опори; типово посередині прольоту.
  en: The forces and the section of a welded girder at a distance x from the support, at midspan unless told.
internal: true
outputs: [M, Q, b, I]

use:
  girder:
    module: snip_steel.girder

nodes:
  x:
    title: {uk: Відстань від опори до стику, en: From the support to the splice}
    clause: "МВ 2.7"
    unit: m
    accepts: {above: 0}
    expr: girder.L / 2

  in_span:
    title: {uk: Стик має бути в межах прольоту, en: The splice must lie within the span}
    clause: "МВ 2.7"
    require: x < girder.L
    triggers: [x]

  M:
    title: {uk: Згинальний момент у стику, en: Bending moment at the splice}
    clause: "МВ 2.7"
    unit: kN*m
    accepts: {min: 0}
    expr: girder.q * x * (girder.L - x) / 2

  Q:
    title: {uk: Поперечна сила в стику, en: Shear at the splice}
    clause: "МВ 2.7"
    unit: kN
    accepts: {min: 0}
    expr: girder.q * abs(girder.L / 2 - x)

  b:
    title: {uk: Ширина пояса в стику, en: Flange width at the splice}
    clause: "МВ 2.7"
    unit: mm
    cases:
      - when: given(girder.b_f1) and min(x, girder.L - x) <= girder.c
        expr: girder.b_end
      - expr: girder.b_f

  I:
    title: {uk: Момент інерції в стику, en: Second moment at the splice}
    clause: "МВ 2.7"
    unit: cm^4
    expr: girder.I_w + 2 * b * girder.t_f * (girder.h_f / 2)**2
