title: {uk: Армоґрунтова стіна, en: Reinforced-soil wall}
description:
  uk: >-
    Усі перевірки стіни, на 1 м її довжини. Яруси courses ідуть знизу вгору, під кожним лежить сітка завдовжки B від
    лиця; та сама дренована засипка заповнює масив і лежить за ним.
  en: >-
    Every check of a wall, per metre of its length. The courses run from the bottom up, each on a mesh that reaches B
    from the face; one drained fill makes the block and lies behind it.
outputs: [
  K_required, K_sliding, K_overturning, sigma_max, K_bearing, K_rupture, K_pullout, x_a, K_st, K_local, sliding, overturning,
  resultant_in_base, bearing, rupture, pullout, overall_stability, local_stability, stone_weight, stone.strong_enough,
  stone.frost_resistant, stone.held_by_mesh, stone.size_in_range, stone.few_undersized, mesh.zinc_enough,
  mesh.wire_in_tolerance, mesh.coating_suits, work.enough_stages, work.overfilled, work.laced, fill,
  unit_count, stone_volume, fill_volume, unit_mass, lacing_mass]

use:
  safety:
    module: gbn_gabions.safety
    with: {road: road}
  weight:
    module: dbn_loads.weight
    units: {any: kN/m^3}
    with: {material: '"masonry"'}
  mesh: {module: gbn_gabions.mesh}
  stone:
    module: gbn_gabions.stone
    with: {opening: mesh.opening}
  fill:
    module: gbn_gabions.fill
    with: {phi_fill_n: pressure.phi_n}
  work:
    module: gbn_gabions.assembly
    with: {gabion_height: max(c.height for c in courses)}
  pressure:
    module: gbn_gabions.earth_pressure
    with: {H: H_s, alpha: 0, phi_0: 0, setback: b_s, E_h: E_h}
  landslide:
    module: gbn_gabions.slices
    with: {K_required: K_required}
  foundation:
    module: gbn_gabions.foundation
    with:
      base_width: B
      gamma_backfill: pressure.gamma_d_favourable
      uniform: "True"
      load_cases: {list: weights, fields: {N: force, M: moment, T: pressure.T, M_tip: pressure.M_overturning}}
  face_traffic:
    module: gbn_gabions.strip_pressure
    each: courses
    with:
      plane_height: H - level
      plane_setback: 0
      t: pressure.pavement
      incline: pressure.epsilon
      K: pressure.K_a
      bands: {list: pressure.traffic, fields: {q: intensity_d, near: distance, far: distance + width}}
  section:
    module: gbn_gabions.wall_section
    with:
      parts: {list: courses, fields: {x: shift, y: level, b: B, h: height, gamma: (weight.gamma_fm * g_facing + pressure.gamma_d * b_s) / B}}
      x_edge: x_top
      gamma_behind: pressure.gamma_d
      phi_behind: pressure.phi_d
      c_behind: pressure.c_d
      gamma_under: foundation.gamma_base_d
      phi_under: foundation.phi_base_d
      c_under: foundation.c_base_d
      y_front: foundation.embedment
      ground_slope: pressure.epsilon
      q_permanent: pressure.q_d
      lanes: {list: pressure.traffic, fields: {a: distance, b: width, q: intensity_d}}

nodes:
  courses:
    title: {uk: Яруси знизу вгору, en: "Courses, from the bottom up"}
    clause: "6.3"
    covers: {clauses: ["6.7.4.1"], figures: ["И.2"]}
    input: {type: list, min_items: 1}
    each:
      height:
        title: {uk: "Висота ярусу, тобто крок сіток", en: "Height of the course, which is the spacing of the mesh"}
        symbol: Delta_H
        clause: "И.4"
        unit: m
        input: {above: 0, max: 3}

      level:
        title: {uk: Відмітка сітки, en: Level of the mesh}
        symbol: y
        clause: "И.4"
        unit: m
        expr: sum_before(height)

      shift:
        title: {uk: Відступ лиця ярусу від носка, en: Setback of the course's face from the toe}
        clause: "И.2"
        unit: m
        expr: level * tan(90[deg] - face_angle)

      h:
        title: {uk: Глибина сітки від умовного верху, en: Depth of the mesh below the notional top}
        clause: "И.4"
        unit: m
        expr: H_s - level

      L_anchor:
        title: {uk: Довжина сітки в реактивній зоні, en: Length of mesh in the resisting zone}
        symbol: L_s
        clause: "И.4"
        formula: "И.7"
        unit: m
        expr: max(b_s - (H_s - h) * tan(45[deg] - pressure.phi_d / 2), 0)

      sigma_v:
        title: {uk: Вертикальний тиск ґрунту на сітку, en: Vertical pressure of the soil on the mesh}
        clause: "И.4"
        formula: "И.8"
        unit: kPa
        expr: pressure.gamma_d * h

      T_traffic:
        title: {uk: Тиск транспорту на лице над сіткою, en: Traffic thrust on the face above the mesh}
        symbol: F_q
        clause: "Г"
        formula: "Г.3"
        unit: kN/m
        expr: face_traffic.F

      tension:
        title:
          uk: Розтяг у сітці, разом із привантаженням і транспортом
          en: Tension in the mesh, with surcharge and traffic
        symbol: T
        clause: "И.4"
        formula: "И.9"
        unit: kN/m
        expr: pressure.K_a * height * (sigma_v + pressure.q_d) + T_traffic - next(T_traffic, 0)

      tension_light:
        title:
          uk: Розтяг у сітці за меншої ваги ґрунту, небезпечнішої для висмикування
          en: Tension with the lesser weight of soil, which is the worse for pull-out
        symbol: T_fav
        clause: "6.5.5"
        formula: "И.9"
        unit: kN/m
        expr: pressure.K_a * height * (pressure.gamma_d_favourable * h + pressure.q_d) + T_traffic - next(T_traffic, 0)

      anchor_cover:
        title: {uk: Середня товща ґрунту над заанкереною частиною, en: Mean depth of soil over the anchored length}
        symbol: h_s
        clause: "И.4"
        unit: m
        description:
          uk: Під укосом і за похилим лицем ґрунту над сіткою менше, ніж за умовною висотою.
          en: Under a slope, or behind a battered face, there is less soil over the mesh than the notional height says.
        cases:
          - when: face_angle == 90[deg]
            expr: h - L_anchor / 2 * tan(pressure.epsilon)
          - expr: >-
              (min((B - L_anchor) * tan(face_angle), H - level + max(shift + B - L_anchor - x_top, 0) * tan(pressure.epsilon))
              + min(B * tan(face_angle), H - level + max(shift + B - x_top, 0) * tan(pressure.epsilon))) / 2

      sigma_anchor:
        title: {uk: Середній тиск ґрунту на заанкерену частину, en: Mean pressure of the soil on the anchored length}
        clause: "И.4"
        formula: "И.8"
        unit: kPa
        description: {uk: Привантаження сітку не утримує., en: A surcharge is not counted as holding the mesh.}
        expr: pressure.gamma_d_favourable * anchor_cover

      anchorage:
        title: {uk: Граничне анкерне зусилля, en: Pull-out resistance}
        symbol: T_lim
        clause: "И.4"
        formula: "И.11"
        unit: kN/m
        expr: gamma_pullout * sigma_anchor * L_anchor

      K_tear:
        title: {uk: Коефіцієнт запасу на розрив, en: Factor against rupture}
        clause: "И.4"
        formula: "И.10"
        evidence: restored
        note:
          uk: Формулу втрачено; її відновлено за означенням у 6.7.4.3.
          en: The formula is lost, and is restored from its definition in 6.7.4.3.
        expr: mesh.R_ds / tension

      K_pull:
        title: {uk: Коефіцієнт запасу на висмикування, en: Factor against pull-out}
        clause: "6.7.4.3"
        formula: "6.20"
        evidence: restored
        note:
          uk: Формулу втрачено; її відновлено за переліком величин під нею.
          en: The formula is lost, and is restored from the list of its quantities.
        expr: anchorage / tension_light

  B:
    title: {uk: Ширина масиву разом з облицюванням, en: "Width of the block, with its facing"}
    clause: "И.1"
    unit: m
    input: {above: 0, max: 50}

  facing_width:
    title: {uk: Ширина габіонів облицювання, en: Width of the facing gabions}
    symbol: b_g
    clause: "И.4"
    unit: m
    input: {min: 0, max: 5}

  face_angle:
    title: {uk: Нахил лиця до горизонту, en: Slope of the face from the horizontal}
    clause: "6.7.5"
    unit: deg
    description:
      uk: Нахил зміщує вагу назад; тиск ґрунту й активну зону в запас узято як для прямовисного лиця.
      en: A batter moves the weight back; earth pressure and the active zone stay those of a vertical face, which is safe.
    input: {min: 60, max: 90, default: 90}

  road:
    title: {uk: Значення дороги, en: Class of the road}
    clause: "6.7.2.2"
    input:
      choices:
        state: {uk: державного значення, en: state road}
        local: {uk: місцевого значення, en: local road}

  K_required:
    title: {uk: Допустимий коефіцієнт стійкості, en: Required factor of safety}
    clause: "6.7.2.2"
    formula: "6.10"
    accepts: {min: 1, max: 5}
    expr: safety.K_required

  wall_length:
    title: {uk: "Довжина стіни, для відомості обсягів", en: "Length of the wall, for the bill of quantities"}
    symbol: L
    clause: "6.3"
    unit: m
    input: {above: 0, max: 100000}

  mesh_reaches_fill:
    title: {uk: Ширина B має перевищувати facing_width, en: The width B must exceed facing_width}
    clause: "И.4"
    require: B > facing_width

  ground_not_falling:
    title:
      uk: "Поверхня над армованим масивом не може спадати: візьміть epsilon = 0, що в запас"
      en: "The ground over a reinforced block cannot fall away: take epsilon = 0, which is safe"
    clause: "И.1"
    triggers: [H_s]
    require: pressure.epsilon >= 0

  H:
    title: {uk: Висота стіни, en: Height of the wall}
    clause: "И.1"
    unit: m
    expr: sum(c.height for c in courses)

  follows_courses:
    title: {uk: "Висоту H визначають яруси courses: змініть їх", en: "The height H follows from the courses: change those"}
    clause: "И.1"
    code: ambiguous
    triggers: [H]
    require: H == sum(c.height for c in courses)

  stands_out:
    title: {uk: Заглиблення embedment має бути меншим за висоту стіни, en: The embedment must be less than the height of the wall}
    clause: "Е"
    triggers: [foundation.embedment]
    require: foundation.embedment < H

  b_s:
    title: {uk: Ширина армованої засипки, en: Width of the reinforced fill}
    clause: "И.4"
    unit: m
    expr: B - facing_width

  x_top:
    title: {uk: Тильний край верху облицювання, en: Back edge of the facing's top}
    clause: "И.2"
    unit: m
    expr: courses[-1].shift + facing_width

  H_s:
    title: {uk: "Умовна висота: ґрунт над тилом масиву", en: "Notional height: the ground above the back of the block"}
    clause: "И.1"
    unit: m
    covers: {figures: ["И.1"]}
    cases:
      - when: pressure.epsilon == 0
        expr: H
      - evidence: unverified
        note:
          uk: Під укосом висоту визначає лише втрачений рисунок И.1. Узято висоту поверхні над кінцем сіток.
          en: Under a slope only the lost figure И.1 defines it. Taken as the height of the ground above the end of the mesh.
        expr: H + b_s * tan(pressure.epsilon)

  E_h:
    title:
      uk: "Зсувний тиск: задайте його або відсіки landslide.slices"
      en: "Landslide thrust: give it, or the slices landslide.slices"
    clause: "Г"
    formula: "Г.4"
    unit: kN/m
    accepts: {min: 0, max: 100000}
    cases:
      - when: given(landslide.slices)
        expr: landslide.E_h
      - expr: 0

  g_facing:
    title: {uk: Нормативна вага облицювання на 1 м висоти, en: Characteristic weight of the facing per metre of height}
    clause: "Д"
    formula: "Д.4"
    unit: kPa
    cases:
      - when: facing_width > 0
        expr: facing_width * stone.gamma_gab
      - expr: 0

  x_shift:
    title: {uk: Середній відступ лиця, en: Mean setback of the face}
    clause: "И.2"
    unit: m
    expr: sum(c.shift * c.height for c in courses) / H

  G_facing:
    title: {uk: Нормативна вага облицювання, en: Characteristic weight of the facing}
    symbol: G_g
    clause: "И.2"
    formula: "И.1"
    unit: kN/m
    expr: g_facing * H

  M_facing:
    title: {uk: Її момент відносно носка, en: Its moment about the toe}
    symbol: M_g
    clause: "И.2"
    formula: "И.2"
    unit: kN*m/m
    expr: G_facing * (x_shift + facing_width / 2)

  A_fill:
    title: {uk: Площа засипки в масиві й над ним, en: Area of fill in the block and over it}
    symbol: omega_s
    clause: "И.2"
    formula: "И.3"
    unit: m^2
    expr: b_s * (H + H_s) / 2

  S_fill:
    title: {uk: Її статичний момент відносно носка, en: Its first moment about the toe}
    symbol: S_s
    clause: "И.2"
    formula: "И.2"
    unit: m^3
    expr: b_s * H * (x_shift + facing_width + b_s / 2) + b_s * (H_s - H) / 2 * (x_top + 2 * b_s / 3)

  G_0:
    title: {uk: "Розрахункова вага масиву, коли вона утримує", en: Design weight of the block where it holds}
    clause: "И.2"
    formula: "И.1"
    unit: kN/m
    expr: weight.gamma_fm_favourable * G_facing + pressure.gamma_d_favourable * A_fill

  x_0:
    title: {uk: Плече цієї ваги, en: Arm of that weight}
    clause: "И.2"
    formula: "И.2"
    unit: m
    expr: (weight.gamma_fm_favourable * M_facing + pressure.gamma_d_favourable * S_fill) / G_0

  M_holding:
    title: {uk: Утримувальний момент, en: Holding moment}
    clause: "6.7.4.2.3"
    formula: "Д.1"
    unit: kN*m/m
    expr: G_0 * x_0

  R_sliding:
    title:
      uk: Утримувальні сили при зсуві, по слабшому із засипки й основи
      en: Resistance to sliding, in the weaker of the fill and the ground
    clause: "6.7.4.2.2"
    formula: "Г.1"
    unit: kN/m
    expr: tan(min(foundation.phi_base_d, pressure.phi_d)) * G_0 + foundation.c_sliding * B

  G_loads:
    title: {uk: Привантаження і транспорт над масивом, en: Surcharge and traffic over the block}
    clause: "И.3"
    unit: kN/m
    expr: pressure.q_d * b_s + sum(v.intensity_d * clamp(b_s - v.distance, 0, v.width) for v in pressure.traffic)

  M_loads:
    title: {uk: Їхній момент відносно носка, en: Their moment about the toe}
    clause: "И.3"
    unit: kN*m/m
    expr: >-
      pressure.q_d * b_s * (x_top + b_s / 2) + sum(v.intensity_d * clamp(b_s - v.distance, 0, v.width)
      * (x_top + v.distance + clamp(b_s - v.distance, 0, v.width) / 2) for v in pressure.traffic)

  weights:
    title:
      uk: "Вага для перевірки основи: менша; більша з навантаженнями на масиві"
      en: "Weights for the base: the lesser, and the greater with the loads on the block"
    clause: "6.7.4.2.4"
    list:
      items:
        - {force: G_0, moment: M_holding}
        - force: weight.gamma_fm * G_facing + pressure.gamma_d * A_fill + G_loads
          moment: weight.gamma_fm * M_facing + pressure.gamma_d * S_fill + M_loads
    each:
      force:
        title: {uk: Вага, en: Weight}
        symbol: G
        unit: kN/m
        input: {}

      moment:
        title: {uk: Її момент відносно носка, en: Its moment about the toe}
        symbol: M
        unit: kN*m/m
        input: {}

  K_sliding:
    title: {uk: Коефіцієнт запасу на зсув по основі, en: Factor against sliding on the base}
    clause: "6.7.2.3"
    formula: "6.12"
    expr: R_sliding / pressure.T

  K_overturning:
    title: {uk: Коефіцієнт запасу на перекидання, en: Factor against overturning}
    clause: "6.7.2.4"
    formula: "6.14"
    expr: M_holding / pressure.M_overturning

  sigma_max:
    title: {uk: Найбільше напруження під підошвою, en: Greatest stress under the base}
    clause: "6.7.2.5"
    unit: kPa
    applies: foundation.e_max < B / 2
    expr: max(c.sigma_v for c in foundation.load_cases)

  K_bearing:
    title: {uk: Коефіцієнт запасу міцності основи, en: Factor against bearing failure}
    clause: "6.7.2.5"
    formula: "6.17"
    expr: foundation.K_bearing

  K_st:
    title: {uk: Коефіцієнт загальної стійкості, en: Factor of overall stability}
    clause: "6.7.2.2"
    formula: "6.10"
    accepts: {min: 0}
    expr: section.circle.K_st

  sliding:
    title: {uk: Зсув по основі, en: Sliding on the base}
    clause: "6.7.2.3"
    formula: "6.11"
    check: K_sliding >= K_required

  overturning:
    title: {uk: Перекидання, en: Overturning}
    clause: "6.7.2.4"
    formula: "6.13"
    check: K_overturning >= K_required

  resultant_in_base:
    title: {uk: Рівнодійна в межах підошви, en: The resultant is within the base}
    clause: "Е"
    check: foundation.e_max < B / 2

  bearing:
    title: {uk: Міцність основи, en: Bearing capacity}
    clause: "6.7.2.5"
    formula: "6.16"
    check: K_bearing >= K_required

  overall_stability:
    title: {uk: Стійкість укосу разом зі стіною, en: Stability of the slope with the wall}
    clause: "6.7.2.2"
    formula: "6.10"
    check: K_st >= K_required

  K_local:
    title: {uk: Коефіцієнт стійкості укосу над стіною, en: Factor of safety of the slope above the wall}
    clause: "6.7.2.2"
    formula: "6.10"
    applies: pressure.epsilon > 0
    accepts: {min: 0}
    expr: section.upper.K_st

  local_stability:
    title: {uk: Місцева стійкість укосу над стіною, en: Local stability of the slope above the wall}
    clause: "6.6.1.3"
    formula: "6.10"
    applies: pressure.epsilon > 0
    check: K_local >= K_required

  x_a:
    title: {uk: Ширина активної зони на верху стіни, en: Width of the active zone at the top}
    clause: "И.4"
    formula: "И.6"
    unit: m
    expr: H_s * tan(45[deg] - pressure.phi_d / 2)

  gamma_pullout:
    title: {uk: Коефіцієнт надійності на висмикування, en: Pull-out factor}
    clause: "И.4"
    accepts: {above: 0, max: 2}
    expr: 0.91

  K_mesh_required:
    title: {uk: Допустимий коефіцієнт запасу сітки, en: Required factor for the mesh}
    clause: "6.7.4.3"
    accepts: {min: 1, max: 5}
    expr: 1.5

  K_rupture:
    title: {uk: Найменший коефіцієнт запасу на розрив, en: Least factor against rupture}
    clause: "6.7.4.3"
    expr: min(c.K_tear for c in courses)

  K_pullout:
    title: {uk: Найменший коефіцієнт запасу на висмикування, en: Least factor against pull-out}
    clause: "6.7.4.3"
    expr: min(c.K_pull for c in courses)

  rupture:
    title: {uk: Розрив сітки на кожному горизонті, en: Rupture of the mesh at every level}
    clause: "6.7.4.3"
    formula: "6.21"
    check: K_rupture > K_mesh_required

  pullout:
    title: {uk: Висмикування сітки на кожному горизонті, en: Pull-out of the mesh at every level}
    clause: "6.7.4.3"
    formula: "6.22"
    check: K_pullout > K_mesh_required

  stone_weight:
    title: {uk: Питома вага каменю, en: Unit weight of the stone}
    clause: "6.6.2.2"
    applies: facing_width > 0
    governs: false
    check: stone.gamma_stone >= 17[kN/m^3]

  unit_count:
    title: {uk: Кількість елементів завширшки 2 м, en: Number of units 2 m wide}
    clause: "А.2"
    applies: given(wall_length)
    expr: count(courses) * ceil(wall_length / 2[m])

  stone_volume:
    title: {uk: Об'єм каменю, en: Volume of stone}
    clause: "А.2"
    unit: m^3
    applies: given(wall_length)
    expr: facing_width * H * round_up(wall_length, 2[m])

  fill_volume:
    title: {uk: Об'єм армованої засипки, en: Volume of reinforced fill}
    clause: "А.2"
    unit: m^3
    applies: given(wall_length)
    expr: b_s * H * round_up(wall_length, 2[m])

  units:
    title: {uk: Елементи за ярусами, en: "Units, course by course"}
    clause: "А.11"
    list: {over: courses}
    each:
      listed:
        title: {uk: Елемент є в таблиці А.12 або А.13, en: Table А.12 or А.13 has the unit}
        clause: "А.11"
        expr: >-
          mod(B, 1[m]) == 0 and ((facing_width > 0 and 4[m] <= B <= 6[m] and (height == 0.5[m] or height == 1[m]))
          or (facing_width == 0 and 3[m] <= B <= 5[m] and (height == 0.45[m] or height == 0.6[m])))

      mass:
        title: {uk: Маса елемента, en: Mass of the unit}
        clause: "А.11"
        unit: kg
        cases:
          - when: facing_width > 0
            expr: table_A_12(B, height)
          - expr: table_A_13(B, height)

  unit_mass:
    title: {uk: Маса елементів із сітки 8×10 з полімером, en: "Mass of the units, in polymer-coated 8×10 mesh"}
    clause: "А.11"
    unit: kg
    applies: given(wall_length) and all(u.listed for u in units)
    expr: sum(u.mass for u in units) * ceil(wall_length / 2[m])

  lacing_mass:
    title: {uk: "Маса в'язального дроту, за верхньою межею 3–5 %", en: "Mass of lacing wire, at the top of the range 3–5 %"}
    clause: "А.11"
    unit: kg
    applies: given(wall_length) and all(u.listed for u in units)
    expr: 0.05 * unit_mass
