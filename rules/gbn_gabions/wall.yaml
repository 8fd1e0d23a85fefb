title: {uk: Гравітаційна габіонна стіна, en: Gravity gabion wall}
description:
  uk: >-
    Усі перевірки стіни, на 1 м її довжини. Ряди courses ідуть знизу вгору, offset відлічують від носка в бік засипки;
    від'ємний alpha повертає всю стіну навколо носка на ґрунт. Засипка дренована.
  en: >-
    Every check of a wall, per metre of its length. The courses run from the bottom up, with offset measured from the
    toe towards the backfill; a negative alpha turns the whole wall about its toe, onto the soil. The backfill is
    drained.
outputs: [
  K_required, E_a, K_sliding, K_overturning, sigma_max, sigma_min, K_bearing, K_joint_sliding, K_joint_overturning, T_dg,
  K_st, K_local, shape.height_class, sliding, overturning, resultant_in_base, bearing, joint_sliding, joint_overturning,
  mesh_strength, overall_stability, local_stability, berm, upper_slope, standard_sizes, stone.heavy_enough, stone.strong_enough,
  stone.frost_resistant, stone.held_by_mesh, stone.size_in_range, stone.few_undersized, mesh.zinc_enough,
  mesh.wire_in_tolerance, mesh.coating_suits, work.enough_stages, work.overfilled, work.laced,
  gabion_count, stone_volume, stone_mass, mesh_area, cage_mass, lacing_mass]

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
  shape:
    module: gbn_gabions.general
    with: {visible_height: H - foundation.embedment, effective_width: B}
  work:
    module: gbn_gabions.assembly
    with: {gabion_height: max(c.height for c in courses)}
  pressure:
    module: gbn_gabions.earth_pressure
    with: {H: H_back, alpha: alpha, phi_0: 0, setback: steps_width, E_h: E_h, E_a: E_a}
  landslide:
    module: gbn_gabions.slices
    with: {K_required: K_required}
  foundation:
    module: gbn_gabions.foundation
    with:
      base_width: B
      gamma_backfill: pressure.gamma_d_favourable
      uniform: "False"
      load_cases: {list: weights, fields: {N: force * cos(alpha), M: moment, T: thrust, M_tip: tipping}}
  joint_traffic:
    module: gbn_gabions.strip_pressure
    each: joints
    with:
      plane_height: depth
      plane_setback: heel_gap
      t: pressure.pavement
      incline: pressure.epsilon
      K: pressure.K_a
      bands: {list: pressure.traffic, fields: {q: intensity_d, near: distance, far: distance + width}}
  section:
    module: gbn_gabions.wall_section
    with:
      parts: {list: courses, fields: {x: offset - level * sin(alpha), y: level, b: width, h: height, gamma: weight.gamma_fm * stone.gamma_gab}}
      x_edge: courses[-1].back - courses[-1].level * sin(alpha)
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
  bill:
    module: gbn_gabions.quantities
    with:
      rows: {list: courses, fields: {width: width, height: height}}
      run: wall_length
      gamma_filling: stone.gamma_gab
      mass_of_mesh: mesh.mesh_mass

nodes:
  courses:
    title: {uk: Ряди габіонів знизу вгору, en: "Courses of gabions, from the bottom up"}
    clause: "6.2.2"
    covers: {clauses: ["6.2.3"]}
    input: {type: list, min_items: 1}
    each:
      width:
        title: {uk: Ширина ряду, en: Width of the course}
        symbol: b
        clause: "6.2.2"
        unit: m
        input: {above: 0, max: 30}

      height:
        title: {uk: Висота ряду, en: Height of the course}
        symbol: h
        clause: "6.2.2"
        unit: m
        input: {above: 0, max: 3}

      offset:
        title: {uk: Відстань від носка стіни до лиця ряду, en: Distance from the wall's toe to the face of the course}
        clause: "6.2.2"
        unit: m
        input: {min: 0, max: 30, default: 0}

      starts_at_toe:
        title:
          uk: "Нижній ряд починається в носку: його offset дорівнює 0"
          en: "The bottom course starts at the toe: its offset is 0"
        clause: "6.2.2"
        triggers: [level]
        require: index > 1 or offset == 0

      supported:
        title:
          uk: >-
            Ряд висить у повітрі: за offset і width він ширший за нижчий, виступає вперед або більш як на чверть своєї
            ширини назад
          en: >-
            A course hangs in the air: by its offset and width it is wider than the one below, juts out in front, or by
            over a quarter of its width behind
        clause: "6.2.2"
        triggers: [level]
        require: width <= prev(width, width) and offset >= prev(offset, 0) and back - prev(back, back) <= width / 4

      level:
        title: {uk: Відмітка низу ряду, en: Level of the underside}
        symbol: y
        clause: "Д"
        unit: m
        expr: sum_before(height)

      back:
        title: {uk: Відстань від носка до тилу ряду, en: Distance from the toe to the back of the course}
        clause: "Д"
        unit: m
        expr: offset + width

      G:
        title: {uk: Вага ряду, en: Weight of the course}
        symbol: G_g
        clause: "Д"
        formula: "Д.4"
        unit: kN/m
        expr: width * height * stone.gamma_gab

      x:
        title: {uk: Плече ваги відносно носка, en: Arm of the weight about the toe}
        clause: "Д"
        formula: "Д.3"
        unit: m
        expr: (offset + width / 2) * cos(alpha) - (level + height / 2) * sin(alpha)

      heel:
        title: {uk: "П'ята: найдальший тил цього й нижчих рядів", en: "The heel: the furthest back of this course and those below"}
        clause: "Г"
        unit: m
        expr: max(prev(heel, 0), back)

      soil_width:
        title:
          uk: Ширина ґрунту між рядом і вертикаллю через п'яту
          en: Width of soil between the course and the plane of the heel
        clause: "Е"
        unit: m
        expr: heel - back

      n:
        title: {uk: Кількість рядів над цим, en: Number of courses above}
        clause: "Ж"
        expr: count(courses) - index

      tension:
        title: {uk: Розтяг у сітці ряду, en: Tension in the mesh of the course}
        symbol: T_dg
        clause: "Ж"
        formula: "Ж.1"
        unit: kN/m
        evidence: restored
        note:
          uk: >-
            Знак між питомими вагами каменю й сітки втрачено; розмірність вимагає плюса. Добуток n·l узято не меншим за
            висоту стіни над рядом; грань вільна, E_dgh = 0.
          en: >-
            The sign between the unit weights of stone and mesh is lost; the units call for a plus. The product n·l is
            taken as no less than the height of wall above; the face is free, so E_dgh = 0.
        expr: >-
          0.5 * K_a_mesh * weight.gamma_fm * height
          * (stone.gamma_gab * height + 2 * max(n * l_gab, H - level - height) * (stone.gamma_gab + gamma_cage))

  alpha:
    title: {uk: Нахил стіни; від'ємний на ґрунт, en: Tilt of the wall; negative onto the soil}
    clause: "6.7.1.6"
    unit: deg
    input: {min: -15, max: 0, default: 0}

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

  phi_stone_n:
    title:
      uk: Нормативний кут тертя кам'яного заповнення, габіон по габіону
      en: Characteristic friction angle of the stone filling, gabion on gabion
    clause: "6.7.3.2"
    unit: deg
    input: {min: 10, max: 55}

  wall_length:
    title: {uk: "Довжина стіни, для відомості обсягів", en: "Length of the wall, for the bill of quantities"}
    symbol: L
    clause: "6.2.2"
    unit: m
    input: {above: 0, max: 100000}

  H:
    title: {uk: Висота стіни, en: Height of the wall}
    clause: "6.6.1.3"
    unit: m
    expr: courses[-1].level + courses[-1].height

  B:
    title: {uk: Ширина підошви, en: Width of the base}
    clause: "Г"
    unit: m
    warn:
      - code: rests_on_backfill
        when: any(c.back > courses[max(c.index - 1, 1)].back for c in courses)
        message:
          uk: Ряд виступає назад за нижчий і спирається на засипку; її слід ущільнити до його встановлення.
          en: A course reaches behind the one below and rests on the backfill, which must be compacted before it is placed.
    expr: courses[1].width

  follows_courses:
    title:
      uk: "Висоту H і ширину B визначають ряди courses: змініть їх"
      en: "The height H and the width B follow from the courses: change those"
    clause: "6.2.2"
    code: ambiguous
    triggers: [H, B]
    require: H == courses[-1].level + courses[-1].height and B == courses[1].width

  stands_out:
    title: {uk: Заглиблення embedment має бути меншим за висоту стіни, en: The embedment must be less than the height of the wall}
    clause: "Е"
    triggers: [foundation.embedment]
    require: foundation.embedment < H

  steps_width:
    title:
      uk: "Ширина тильних уступів: від тилу верхнього ряду до п'яти"
      en: "Width of the back steps: from the back of the top course to the heel"
    symbol: s
    clause: "Г"
    unit: m
    expr: courses[-1].soil_width

  H_back:
    title: {uk: Висота ґрунту над п'ятою, en: Height of the ground above the heel}
    clause: "Г"
    unit: m
    description:
      uk: Нахил стіни опускає п'яту, тож ґрунту над нею більшає, як і під укосом.
      en: A tilt lowers the heel, which puts more soil above it, as a slope does.
    expr: H + steps_width * max(tan(pressure.epsilon - alpha), 0)

  E_a:
    title: {uk: Сила активного тиску від ваги засипки, en: Active thrust of the backfill's weight}
    clause: "Г"
    formula: "Г.6"
    unit: kN/m
    accepts: {min: 0}
    expr: pressure.gamma_d * H_back**2 / 2 * pressure.K_a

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

  G_n:
    title: {uk: Нормативна вага стіни, en: Characteristic weight of the wall}
    clause: "Д"
    formula: "Д.2"
    unit: kN/m
    expr: sum(c.G for c in courses)

  x_0:
    title: {uk: Плече ваги стіни відносно носка, en: Arm of the wall's weight about the toe}
    clause: "Д"
    formula: "Д.3"
    unit: m
    covers: {figures: ["Д.1"]}
    expr: sum(c.G * c.x for c in courses) / sum(c.G for c in courses)

  G_0:
    title: {uk: "Розрахункова вага стіни, коли вона утримує", en: Design weight of the wall where it holds}
    clause: "6.5.5"
    formula: "6.3"
    unit: kN/m
    expr: weight.gamma_fm_favourable * G_n

  G_heavy:
    title: {uk: "Розрахункова вага стіни, коли вона шкодить", en: Design weight of the wall where it harms}
    symbol: G_max
    clause: "6.5.5"
    formula: "6.3"
    unit: kN/m
    expr: weight.gamma_fm * G_n

  R_sliding:
    title: {uk: Утримувальні сили при зсуві, en: Resistance to sliding}
    clause: "Г"
    formula: "Г.1"
    unit: kN/m
    covers: {figures: ["Г.1"]}
    expr: tan(foundation.phi_base_d) * G_0 * cos(alpha) + foundation.c_sliding * B

  M_holding:
    title: {uk: Утримувальний момент, en: Holding moment}
    clause: "Д"
    formula: "Д.1"
    unit: kN*m/m
    expr: G_0 * x_0

  G_steps:
    title:
      uk: Розрахункова вага ґрунту й навантажень на тильних уступах
      en: Design weight of the soil and loads on the back steps
    clause: "Е"
    unit: kN/m
    description:
      uk: За (Д.2) ця вага стіну не утримує, але на основу вона тисне.
      en: By (Д.2) this weight does not hold the wall, but it does press on the ground.
    expr: >-
      pressure.gamma_d * (sum(c.soil_width * c.height for c in courses) + steps_width * (H_back - H) / 2)
      + pressure.q_d * steps_width
      + sum(v.intensity_d * clamp(steps_width - v.distance, 0, v.width) for v in pressure.traffic)

  M_steps:
    title: {uk: Її момент відносно носка, en: Its moment about the toe}
    clause: "Е"
    unit: kN*m/m
    expr: >-
      pressure.gamma_d * sum(c.soil_width * c.height
      * ((c.back + c.soil_width / 2) * cos(alpha) - (c.level + c.height / 2) * sin(alpha)) for c in courses)
      + pressure.gamma_d * steps_width * (H_back - H) / 2 * ((courses[-1].back + 2 * steps_width / 3) * cos(alpha) - H * sin(alpha))
      + pressure.q_d * steps_width * ((courses[-1].back + steps_width / 2) * cos(alpha) - H * sin(alpha))
      + sum(v.intensity_d * clamp(steps_width - v.distance, 0, v.width)
      * ((courses[-1].back + v.distance + clamp(steps_width - v.distance, 0, v.width) / 2) * cos(alpha) - H * sin(alpha))
      for v in pressure.traffic)

  weights:
    title:
      uk: "Сили на основу: менша вага; більша; з ґрунтом на уступах; без тиску транспорту"
      en: "Forces on the base: the lesser weight; the greater; with the soil on the steps; without traffic thrust"
    clause: "6.5.5"
    list:
      items:
        - {arises: "True", force: G_0, moment: M_holding, thrust: pressure.T, tipping: pressure.M_overturning}
        - {arises: "True", force: G_heavy, moment: G_heavy * x_0, thrust: pressure.T, tipping: pressure.M_overturning}
        - arises: G_steps > 0
          force: G_heavy + G_steps
          moment: G_heavy * x_0 + M_steps
          thrust: pressure.T
          tipping: pressure.M_overturning
        - arises: pressure.F_q > 0     # traffic relieves the heel, and may be absent
          force: G_heavy + G_steps
          moment: G_heavy * x_0 + M_steps
          thrust: pressure.E
          tipping: pressure.M_overturning - pressure.M_q
      where: arises
    each:
      arises:
        title: {uk: Випадок можливий, en: The case arises}
        input: {type: boolean}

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

      thrust:
        title: {uk: Сума зсувних сил, en: Total sliding force}
        symbol: T
        unit: kN/m
        input: {}

      tipping:
        title: {uk: Перекидний момент, en: Overturning moment}
        symbol: M_overturning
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

  sigma_min:
    title: {uk: Найменше напруження під підошвою, en: Least stress under the base}
    clause: "Е"
    formula: "Е.2"
    unit: kPa
    applies: foundation.e_max < B / 2
    expr: min(c.sigma_least for c in foundation.load_cases)

  phi_stone_d:
    title:
      uk: Розрахунковий кут тертя заповнення, з коефіцієнтом для пісків
      en: Design friction angle of the filling, with the factor for sands
    clause: "6.5.3"
    formula: "6.1"
    unit: deg
    accepts: {min: 10, max: 55}
    expr: phi_stone_n / 1.1

  joints:
    title: {uk: Шви між рядами знизу вгору, en: "Joints between courses, from the bottom up"}
    clause: "6.7.3.1"
    list: {over: courses, where: n > 0}
    each:
      y_joint:
        title: {uk: Відмітка шва, en: Level of the joint}
        symbol: y
        clause: "6.7.3.2"
        unit: m
        expr: level + height

      x_toe:
        title: {uk: Передній край шва, en: Front edge of the joint}
        clause: "6.7.3.2"
        unit: m
        expr: courses[count(courses) - n + 1].offset

      heel_gap:
        title:
          uk: Відстань від тилу верхнього ряду до п'яти частини стіни над швом
          en: Distance from the back of the top course to the heel of the wall above the joint
        symbol: s
        clause: "6.7.3.2"
        unit: m
        expr: max(c.back for c in courses if c.level >= y_joint) - courses[-1].back

      depth:
        title: {uk: Висота ґрунту над швом, en: Height of the ground above the joint}
        symbol: z
        clause: "6.7.3.2"
        unit: m
        expr: H - y_joint + heel_gap * max(tan(pressure.epsilon - alpha), 0)

      G_above:
        title: {uk: Розрахункова вага рядів над швом, en: Design weight of the courses above}
        clause: "Д"
        formula: "Д.2"
        unit: kN/m
        expr: weight.gamma_fm_favourable * sum(c.G for c in courses if c.level >= y_joint)

      M_above:
        title: {uk: Її момент відносно краю шва, en: Its moment about the edge of the joint}
        clause: "Д"
        formula: "Д.1"
        unit: kN*m/m
        expr: >-
          weight.gamma_fm_favourable * sum(c.G * c.x for c in courses if c.level >= y_joint)
          - G_above * (x_toe * cos(alpha) - y_joint * sin(alpha))

      E_soil:
        title: {uk: Горизонтальний тиск засипки над швом, en: Horizontal thrust of the backfill above}
        clause: "Г"
        formula: "Г.6"
        unit: kN/m
        expr: pressure.gamma_d * depth**2 / 2 * pressure.K_a * cos(alpha)

      E_load:
        title: {uk: Горизонтальний тиск привантаження над швом, en: Horizontal thrust of the surcharge above}
        clause: "6.7.1.5"
        formula: "6.6"
        unit: kN/m
        expr: pressure.q_d * depth * pressure.K_a * cos(alpha)

      E_slide:
        title:
          uk: Частка зсувного тиску, рівномірного по висоті
          en: Share of the landslide thrust, spread evenly over the height
        clause: "Г"
        unit: kN/m
        expr: E_h * depth / H_back

      K_slip:
        title: {uk: Коефіцієнт запасу на зсув у шві, en: Factor against sliding on the joint}
        clause: "6.7.3.2"
        formula: "6.12"
        expr: tan(phi_stone_d) * G_above * cos(alpha) / (max(E_soil + E_load, E_slide) + joint_traffic.F)

      K_tip:
        title: {uk: Коефіцієнт запасу на перекидання у шві, en: Factor against overturning on the joint}
        clause: "6.7.3.1"
        formula: "6.14"
        expr: M_above / (max(E_soil / 3 + E_load / 2, E_slide / 2) * depth + joint_traffic.M)

  K_joint_sliding:
    title: {uk: Найменший коефіцієнт запасу на зсув у швах, en: Least factor against sliding on a joint}
    clause: "6.7.3.2"
    applies: count(courses) > 1
    expr: min(j.K_slip for j in joints)

  K_joint_overturning:
    title: {uk: Найменший коефіцієнт запасу на перекидання у швах, en: Least factor against overturning on a joint}
    clause: "6.7.3.1"
    applies: count(courses) > 1
    expr: min(j.K_tip for j in joints)

  joint_sliding:
    title: {uk: Зсув габіонів у кожному шві, en: Sliding on every joint}
    clause: "6.7.3.2"
    formula: "6.11"
    applies: count(courses) > 1
    check: K_joint_sliding >= K_required

  joint_overturning:
    title: {uk: Перекидання над кожним швом, en: Overturning above every joint}
    clause: "6.7.3.1"
    formula: "6.13"
    applies: count(courses) > 1
    check: K_joint_overturning >= K_required

  l_gab:
    title: {uk: Ширина одного габіона, en: Width of one gabion}
    clause: "Ж"
    table: "А.1"
    unit: m
    accepts: {min: 0.1, max: 5}
    expr: 1[m]

  gamma_cage:
    title: {uk: Вага сітки на 1 м³ габіона, en: Weight of mesh in a cubic metre of gabion}
    symbol: gamma_gab_c
    clause: "Ж"
    unit: kN/m^3
    accepts: {min: 0, max: 2}
    expr: mesh.mesh_mass * 9.80665[m/s^2] * (2 / min(c.height for c in courses) + 4 / l_gab)

  K_a_mesh:
    title: {uk: Коефіцієнт бічного тиску на сітку, en: Coefficient of the side pressure on the mesh}
    clause: "Ж"
    warn:
      - code: two_readings
        message:
          uk: Формула (Ж.1) не каже, чий це K_a, засипки чи каменю. Узято більший; інший задайте як K_a_mesh.
          en: >-
            Formula (Ж.1) does not say whether K_a is the backfill's or the stone's. The greater is taken; give K_a_mesh
            for the other.
    accepts: {above: 0, max: 3}
    expr: max(pressure.K_a, tan(45[deg] - phi_stone_d / 2)**2)

  T_dg:
    title: {uk: Найбільший розтяг у сітці, en: Greatest tension in the mesh}
    clause: "Ж"
    formula: "Ж.1"
    unit: kN/m
    expr: max(c.tension for c in courses)

  mesh_strength:
    title: {uk: Міцність сітки габіона, en: Rupture of the gabion mesh}
    clause: "6.7.3.3"
    formula: "6.19"
    evidence: restored
    note:
      uk: Формулу втрачено; її відновлено за переліком величин під нею.
      en: The formula is lost, and is restored from the list of its quantities.
    check: T_dg <= mesh.R_ds

  berm_width:
    title: {uk: "Ширина берми; задайте, якщо вона ширша за стіну", en: Width of the berm; give it if it is wider than the wall}
    clause: "6.2.1"
    unit: m
    accepts: {above: 0, max: 100}
    expr: B

  berm:
    title: {uk: Ширина берми (стіни), en: "Width of the berm, or wall"}
    clause: "6.2.1"
    governs: false
    check: berm_width >= 3[m]

  upper_slope:
    title: {uk: "Укіс над стіною не крутіший за 1:1,75", en: "The slope above the wall is no steeper than 1:1.75"}
    clause: "6.2.1"
    applies: pressure.epsilon > 0
    governs: false
    check: tan(pressure.epsilon) <= 1 / 1.75

  standard_sizes:
    title: {uk: Ряди складаються з габіонів таблиці А.1, en: The courses can be made of the gabions of table А.1}
    clause: "А.1"
    table: "А.1"
    governs: false
    check: all((c.height == 0.5[m] or c.height == 1[m]) and c.width >= 1[m] and mod(c.width, 0.5[m]) == 0 for c in courses)

  gabion_count:
    title: {uk: Кількість габіонів, en: Number of gabions}
    clause: "6.2.2"
    applies: given(wall_length) and standard_sizes
    expr: bill.boxes

  stone_volume:
    title: {uk: Об'єм каменю, en: Volume of stone}
    clause: "6.2.2"
    unit: m^3
    applies: given(wall_length) and standard_sizes
    expr: bill.volume

  stone_mass:
    title: {uk: Маса каменю, en: Mass of stone}
    clause: "6.2.2"
    unit: t
    applies: given(wall_length) and standard_sizes
    expr: bill.filling

  mesh_area:
    title: {uk: Площа сітки, en: Area of mesh}
    clause: "6.2.2"
    unit: m^2
    applies: given(wall_length) and standard_sizes
    expr: bill.area

  cage_mass:
    title: {uk: Маса каркасів, en: Mass of the cages}
    clause: "А.9"
    unit: kg
    applies: given(wall_length) and standard_sizes
    expr: bill.cages

  lacing_mass:
    title: {uk: Маса в'язального дроту, en: Mass of lacing wire}
    clause: "А.11"
    unit: kg
    applies: given(wall_length) and standard_sizes
    expr: bill.lacing
