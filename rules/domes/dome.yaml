title: {uk: Перевірка сітчастого купола, en: Check of a lattice dome}
description:
  uk: Обвідна зусиль від вершини до основи та перевірки одного перерізу для всіх стрижнів. Крайні значення поєднано в запас, навіть якщо вони виникають у різних точках; уся сила припадає на один пояс.
  en: The envelope of forces from crown to base, and the checks of one section used for all bars. Extremes are combined on the safe side even where they arise at different points; one layer takes the whole force.
outputs: [R, phi_0, N_1_min, N_1_max, N_2_min, N_2_max, P_c, P_t, bar, stability]

use:
  tube:
    module: domes.tube
  membrane:
    module: domes.membrane
    each: rings
    with: {R: R, phi: angle, g: g, p: p, q_w: q_w}
  meridians_compressed:
    module: domes.bar_forces
    with: {N_1: N_1_min, N_2: N_2_max, N_12: N_12_max, lattice: lattice, a: a, b: b, alpha: alpha}
  rings_compressed:
    module: domes.bar_forces
    with: {N_1: N_1_max, N_2: N_2_min, N_12: N_12_max, lattice: lattice, a: a, b: b, alpha: alpha}
  bar:
    module: domes.bar
    with: {P_c: P_c, P_t: P_t, E: E, tube.A: tube.A, tube.i: tube.i}
  stability:
    module: domes.stability
    with: {P_c: P_c, R: R, E: E, tube.A: tube.A, tube.i: tube.i}

nodes:
  D:
    title: {uk: Діаметр основи, en: Base diameter}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 300}

  f:
    title: {uk: Стріла підйому, en: Rise}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 150}

  g:
    title: {uk: Розрахункова вага на одиницю поверхні, en: Design weight per unit of surface}
    clause: "3.4"
    unit: kPa
    input: {above: 0, max: 50}

  p:
    title: {uk: Розрахунковий сніг на одиницю горизонтальної проєкції, en: Design snow per unit of plan area}
    clause: "3.4"
    unit: kPa
    input: {min: 0, max: 20}

  q_w:
    title: {uk: Розрахунковий тиск вітру без аеродинамічного коефіцієнта, en: Design wind pressure without a shape factor}
    clause: "3.4"
    unit: kPa
    input: {min: 0, max: 10}

  lattice:
    title: {uk: Тип сітки, en: Type of lattice}
    clause: "3.4"
    input:
      choices:
        meridional: {uk: зі стрижнями вздовж меридіанів, en: with bars along the meridians}
        paired: {uk: з парами симетричних розкосів, en: with symmetric pairs of diagonals}

  a:
    title: {uk: Найбільший крок стрижнів або їх пар уздовж кільця, en: Greatest spacing of bars or pairs along a ring}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 20}

  b:
    title: {uk: Найбільший крок кілець, en: Greatest spacing of the rings}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 20}

  alpha:
    title: {uk: Кут між розкосом і кільцем, en: Angle between a diagonal and the ring}
    clause: "3.4"
    unit: deg
    input: {above: 0, below: 90}

  E:
    title: {uk: Модуль пружності, en: Modulus of elasticity}
    clause: "3.4"
    unit: MPa
    input: {min: 5000, max: 220000}

  at_most_hemisphere:
    title: {uk: Купол має бути не вищим за півсферу, en: The dome must be no taller than a hemisphere}
    clause: "3.4"
    require: f <= D / 2

  R:
    title: {uk: Радіус сфери, en: Radius of the sphere}
    clause: "3.4"
    unit: m
    accepts: {above: 0, max: 500}
    expr: (D**2 / 4 + f**2) / (2 * f)

  phi_0:
    title: {uk: Кут від вершини до основи, en: Angle from the crown to the base}
    clause: "3.4"
    unit: deg
    accepts: {above: 0, max: 90}
    expr: 2 * atan(2 * f / D)

  rings:
    title: {uk: Кільцеві перерізи від вершини до основи, en: Ring sections from crown to base}
    clause: "3.4"
    list: {count: 31}
    each:
      angle:
        title: {uk: Кут від вершини, en: Angle from the crown}
        clause: "3.4"
        unit: deg
        expr: phi_0 * (index - 1) / 30
      N_1_low:
        title: {uk: Найменше меридіональне зусилля на кільці, en: Least meridional force round the ring}
        symbol: N_1_min
        clause: "3.4"
        unit: kN/m
        expr: membrane.N_1_min
      N_1_high:
        title: {uk: Найбільше меридіональне зусилля на кільці, en: Greatest meridional force round the ring}
        symbol: N_1_max
        clause: "3.4"
        unit: kN/m
        expr: membrane.N_1_max
      N_2_low:
        title: {uk: Найменше кільцеве зусилля на кільці, en: Least hoop force round the ring}
        symbol: N_2_min
        clause: "3.4"
        unit: kN/m
        expr: membrane.N_2_min
      N_2_high:
        title: {uk: Найбільше кільцеве зусилля на кільці, en: Greatest hoop force round the ring}
        symbol: N_2_max
        clause: "3.4"
        unit: kN/m
        expr: membrane.N_2_max
      N_12_high:
        title: {uk: Найбільше зсувне зусилля на кільці, en: Greatest shear force round the ring}
        symbol: N_12_peak
        clause: "3.4"
        unit: kN/m
        expr: membrane.N_12_peak

  N_1_min:
    title: {uk: Найменше меридіональне зусилля, en: Least meridional force}
    clause: "3.4"
    unit: kN/m
    expr: min(r.N_1_low for r in rings)

  N_1_max:
    title: {uk: Найбільше меридіональне зусилля, en: Greatest meridional force}
    clause: "3.4"
    unit: kN/m
    expr: max(r.N_1_high for r in rings)

  N_2_min:
    title: {uk: Найменше кільцеве зусилля, en: Least hoop force}
    clause: "3.4"
    unit: kN/m
    expr: min(r.N_2_low for r in rings)

  N_2_max:
    title: {uk: Найбільше кільцеве зусилля, en: Greatest hoop force}
    clause: "3.4"
    unit: kN/m
    expr: max(r.N_2_high for r in rings)

  N_12_max:
    title: {uk: Найбільше зсувне зусилля, en: Greatest shear force}
    clause: "3.4"
    unit: kN/m
    expr: max(r.N_12_high for r in rings)

  P_c:
    title: {uk: Найбільша стискальна сила у стрижні, en: Greatest compressive bar force}
    clause: "3.4"
    unit: kN
    accepts: {min: 0}
    expr: max(0, meridians_compressed.P_shear - meridians_compressed.P_1, -rings_compressed.P_2, -rings_compressed.P_2_statics)

  P_t:
    title: {uk: Найбільша розтягувальна сила у стрижні, en: Greatest tensile bar force}
    clause: "3.4"
    unit: kN
    accepts: {min: 0}
    expr: max(0, rings_compressed.P_1 + rings_compressed.P_shear, meridians_compressed.P_2, meridians_compressed.P_2_statics)
