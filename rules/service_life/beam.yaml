title: {uk: Балка після короткочасного перевантаження, en: A beam after a short overload}
description:
  uk: >-
    Шарнірно оперта балка сталого прямокутного перерізу під симетричним ступеневим навантаженням: прогин у
    момент t, рівень перевантаження й пошкодження. Розміри, бетон і арматуру задають, як у strength.
  en: >-
    A simply supported beam of constant rectangular section under a symmetric stepped load: its deflection
    at time t, overload level and damage. Sizes, concrete and bars are given as for strength.
outputs: [M_u, F_u, eta_max, f_instant, f_tot, F_tr, overload, long_term, top_fibre, stiffness]

use:
  member:
    module: service_life.strength
    with:
      h: h
  limit:
    module: service_life.overload
    units: {any: kN*m}
    with:
      F: M_max
      F_u: M_u
  history:
    module: service_life.curvature_history
    each: half
    with:
      shape.width: member.b
      shape.depth: member.h
      shape.slices: member.n_layers
      shape.rise_1: member.concrete.c_1
      shape.rise_2: member.concrete.c_2
      shape.rise_3: member.concrete.c_3
      shape.fall_0: member.concrete.d_0
      shape.fall_1: member.concrete.d_1
      shape.fall_3: member.concrete.d_3
      shape.pull_1: member.concrete.E_b
      shape.pull_2: member.concrete.t_2
      shape.eps_peak: member.concrete.eps_bR
      shape.eps_crush: member.concrete.eps_bu
      shape.eps_break: member.concrete.eps_btu
      shape.steel: member.bars
      moment_crc: member.M_crc
      curvature_crc: member.kappa_crc
      curvature_u: member.kappa_u
      unevenness: psi_b
      now: t
      factor_linear: beta_0
      factor_square: beta
      measure: creep_curve
      arm: arm_z
      M_g: g * z * (span - z) / 2
      stages: begun
  midspan:
    module: service_life.response
    each: top_levels
    with:
      at_crack.width: member.b
      at_crack.depth: member.h
      at_crack.slices: member.n_layers
      at_crack.rise_1: member.concrete.c_1
      at_crack.rise_2: member.concrete.c_2
      at_crack.rise_3: member.concrete.c_3
      at_crack.fall_0: member.concrete.d_0
      at_crack.fall_1: member.concrete.d_1
      at_crack.fall_3: member.concrete.d_3
      at_crack.pull_1: member.concrete.E_b
      at_crack.pull_2: member.concrete.t_2
      at_crack.eps_peak: member.concrete.eps_bR
      at_crack.eps_crush: member.concrete.eps_bu
      at_crack.eps_break: member.concrete.eps_btu
      at_crack.steel: member.bars
      moment_crc: member.M_crc
      curvature_crc: member.kappa_crc
      curvature_u: member.kappa_u
      unevenness: psi_b
      moment: M_mid
      reopened: M_mid < M_peak and M_peak > member.M_crc
  short:
    module: service_life.deflection
    with:
      span: span
      h: h
      cracked: cracked
      sections: {list: whole, fields: {kappa: kappa_0}}
  long:
    module: service_life.deflection
    with:
      span: span
      h: h
      cracked: cracked
      sections: {list: whole, fields: {kappa: kappa_t}}
  endurance:
    module: service_life.long_term_strength
    with:
      t: t
      steps: {list: begun, fields: {start: start, eta: level}}
  fibre:
    module: service_life.long_term_strength
    with:
      t: t
      steps: {list: top_levels, fields: {start: start, eta: stress_level}}

nodes:
  span:
    title: {uk: Проліт, en: Span}
    symbol: l
    clause: "4.2.1"
    unit: m
    input: {min: 0.3, max: 60}

  h:
    title: {uk: Висота перерізу, en: Depth of the section}
    clause: "4.2.1"
    unit: mm
    input: {min: 30, max: 5000}

  scheme:
    title: {uk: Схема навантаження, en: Load pattern}
    clause: "4.2.1"
    input:
      choices:
        uniform: {uk: F рівномірно по прольоту, en: F spread over the span}
        two_point: {uk: дві сили F/2 на відстані a від опор, en: two forces F/2 at a from the supports}

  a:
    title: {uk: Відстань від опори до сили, en: Distance from a support to its force}
    clause: "4.2.1"
    unit: m
    input: {above: 0, max: 30}

  forces_in_span:
    title: {uk: Сила стоїть не далі середини прольоту, en: A force stands no farther than midspan}
    clause: "4.2.1"
    require: a <= span / 2
    triggers: [a]
    code: bad_value

  g:
    title:
      uk: Постійне навантаження з власною вагою, що діє від першого ступеня
      en: Permanent load, self-weight included, acting from the first step
    clause: "4.2.1"
    unit: kN/m
    input: {min: 0, max: 1000}

  loads:
    title: {uk: Ступені навантаження, en: Load steps}
    clause: "4.2.1"
    input: {type: list, min_items: 1}
    each:
      start:
        title: {uk: Початок ступеня, en: Start of the step}
        symbol: tau
        clause: "4.2.1"
        unit: day
        input: {min: 0, max: 200000}
      F:
        title: {uk: Повне змінне навантаження на ступені, en: Whole variable load during the step}
        clause: "4.2.1"
        unit: kN
        input: {min: 0, max: 100000}
      k_age:
        title:
          uk: Множник міри повзучості за віком бетону на початку ступеня
          en: Factor on the creep measure for the age at which the step starts
        clause: "4.2.1"
        input: {above: 0, max: 5, default: 1}
      in_order:
        title: {uk: Ступені йдуть за зростанням часу, en: Steps come in rising order of time}
        clause: "4.2.1"
        require: index == 1 or start > prev(start, 0)
        code: bad_value

  t:
    title: {uk: Момент спостереження, en: Time of observation}
    clause: "4.2.1"
    unit: day
    input: {min: 0, max: 200000}

  has_begun:
    title: {uk: Момент t не раніший за перший ступінь, en: Time t is not before the first step}
    clause: "4.2.1"
    require: t >= loads[1].start
    triggers: [t]

  psi_b:
    title:
      uk: Коефіцієнт нерівномірності деформацій стиснутого бетону (зазвичай 0,9)
      en: Factor for the uneven strain of compressed concrete (commonly 0.9)
    clause: "4.2.1"
    input: {min: 0.5, max: 1}

  beta_0:
    title: {uk: Дослідний коефіцієнт лінійної повзучості, en: Test factor of linear creep}
    clause: "4.2.1"
    formula: "4.34"
    input: {above: 0, max: 5}

  beta:
    title: {uk: Дослідний коефіцієнт нелінійної повзучості, en: Test factor of nonlinear creep}
    clause: "4.2.1"
    formula: "4.34"
    unit: 1/MPa
    input: {min: 0, max: 1}

  creep_curve:
    title: {uk: Міра повзучості залежно від тривалості дії, en: Creep measure against the time under load}
    clause: "4.2.1"
    input: {type: list, min_items: 1}
    each:
      duration:
        title: {uk: Тривалість дії, en: Time under load}
        clause: "4.2.1"
        unit: day
        input: {above: 0, max: 200000}
      C:
        title: {uk: Деформація повзучості на одиницю напруження, en: Creep strain per unit stress}
        clause: "4.2.1"
        unit: 1/MPa
        input: {min: 0, max: 0.001}

  n_parts:
    title: {uk: Кількість ділянок по довжині, en: Number of parts along the span}
    symbol: n
    clause: "4.2.1"
    input: {choices: [6, 8, 10, 12, 16, 20, 24], default: 12}

  f_u:
    title: {uk: Граничний прогин, en: Deflection limit}
    clause: "4.2.1"
    unit: mm
    input: {above: 0, max: 1000}

  M_u:
    title: {uk: Руйнівний момент, en: Ultimate moment}
    clause: "4.2.1"
    unit: kN*m
    expr: member.M_u

  M_g:
    title: {uk: Момент від постійного навантаження, en: Moment from the permanent load}
    clause: "4.2.1"
    unit: kN*m
    expr: g * span**2 / 8

  arm_mid:
    title: {uk: Момент у середині прольоту від одиничного навантаження, en: Midspan moment per unit load}
    clause: "4.2.1"
    unit: m
    cases:
      - when: scheme == "uniform"
        expr: span / 8
      - expr: a / 2

  carries_itself:
    title: {uk: Балка несе постійне навантаження, en: The beam carries its permanent load}
    clause: "4.2.1"
    require: M_g < M_u
    triggers: [F_u]

  F_u:
    title: {uk: Руйнівне змінне навантаження, en: Variable load at failure}
    clause: "4.2.1"
    unit: kN
    expr: (M_u - M_g) / arm_mid

  begun:
    title: {uk: "Ступені, що вже почалися", en: Steps that have begun}
    clause: "4.2.1"
    formula: "4.9"
    list: {over: loads, where: start <= t}
    each:
      M_mid:
        title: {uk: Момент у середині прольоту, en: Midspan moment}
        clause: "4.2.1"
        unit: kN*m
        expr: M_g + F * arm_mid
      level:
        title: {uk: Рівень навантаження, en: Load level}
        symbol: eta
        clause: "4.2"
        expr: M_mid / M_u

  M_max:
    title: {uk: Найбільший момент до моменту t, en: Greatest moment up to time t}
    clause: "4.2.1"
    unit: kN*m
    expr: max(k.M_mid for k in begun)

  eta_max:
    title: {uk: Найвищий рівень навантаження, en: Highest load level}
    clause: "4.2"
    expr: M_max / M_u

  not_failed:
    title:
      uk: Найбільший момент менший за руйнівний, інакше балка зруйнована
      en: The greatest moment is below the ultimate one, or the beam has failed
    clause: "4.2.1"
    require: M_max < M_u
    triggers: [f_instant, f_tot, F_tr, F_tr_top]

  overload:
    title: {uk: "Перевантаження не вище 0,85 руйнівного", en: The overload is at most 0.85 of the failure load}
    clause: "4.4"
    check: M_max <= limit.F_allowed

  half:
    title: {uk: Перерізи від опори до середини прольоту, en: Sections from a support to midspan}
    clause: "4.2.1"
    figure: "4.18"
    list: {count: n_parts / 2 + 1}
    each:
      z:
        title: {uk: Відстань від опори, en: Distance from the support}
        clause: "4.2.1"
        unit: m
        expr: (index - 1) * span / n_parts
      arm_z:
        title: {uk: Момент від одиничного навантаження, en: Moment per unit load}
        clause: "4.2.1"
        unit: m
        cases:
          - when: scheme == "uniform"
            expr: z * (span - z) / (2 * span)
          - expr: min(z, a) / 2
      instant:
        title: {uk: Миттєва кривизна, en: Instant curvature}
        symbol: kappa_0
        clause: "4.2.1"
        unit: 1/m
        expr: history.kappa_instant
      total:
        title: {uk: Кривизна з повзучістю, en: Curvature with creep}
        symbol: kappa
        clause: "4.2.1"
        formula: "4.31"
        unit: 1/m
        expr: instant + history.kappa_creep

  whole:
    title: {uk: "Перерізи всього прольоту, за симетрією", en: "Sections of the whole span, by symmetry"}
    clause: "4.2.1"
    list: {count: n_parts + 1}
    each:
      kappa_0:
        title: {uk: Миттєва кривизна, en: Instant curvature}
        clause: "4.2.1"
        unit: 1/m
        expr: half[min(index, n_parts + 2 - index)].instant
      kappa_t:
        title: {uk: Кривизна з повзучістю, en: Curvature with creep}
        clause: "4.2.1"
        unit: 1/m
        expr: half[min(index, n_parts + 2 - index)].total

  cracked:
    title: {uk: Чи є нормальні тріщини, en: Whether there are flexural cracks}
    clause: "4.2.1"
    expr: M_max > member.M_crc

  f_instant:
    title: {uk: Прогин у момент t без повзучості, en: Deflection at time t without creep}
    clause: "4.2.1"
    formula: "4.48"
    unit: mm
    expr: short.f_tot

  f_tot:
    title: {uk: Повний прогин у момент t, en: Total deflection at time t}
    clause: "4.2.1"
    formula: "4.48"
    figure: "4.24"
    unit: mm
    expr: long.f_tot

  stiffness:
    title: {uk: Прогин у межах граничного, en: The deflection is within its limit}
    clause: "4.4"
    applies: given(f_u)
    check: f_tot <= f_u

  F_tr:
    title: {uk: Накопичене пошкодження балки, en: Accumulated damage of the beam}
    clause: "4.2.1"
    formula: "4.30"
    expr: endurance.F_tr

  long_term:
    title: {uk: Тривала міцність балки, en: Long-term strength of the beam}
    clause: "4.2.1"
    formula: "4.30"
    check: F_tr < 1

  top_levels:
    title: {uk: Рівні напружень верхньої фібри в середині прольоту, en: Stress levels of the top fibre at midspan}
    clause: "4.2.1"
    list: {over: begun}
    each:
      M_peak:
        title: {uk: Найбільший момент дотепер, en: Greatest moment so far}
        clause: "4.2.1"
        unit: kN*m
        expr: max(M_mid, prev(M_peak, 0))
      stress_level:
        title: {uk: "Напруження, поділене на міцність", en: Stress over strength}
        symbol: eta
        clause: "4.2.1"
        cases:
          - when: midspan.at_crack.eps_top >= member.concrete.eps_bR
            expr: 1
          - expr: clamp(midspan.at_crack.sigma_top / member.concrete.sigma_peak, 0, 1)

  F_tr_top:
    title: {uk: Накопичене пошкодження верхньої фібри, en: Accumulated damage of the top fibre}
    clause: "4.2.1"
    formula: "4.30"
    expr: fibre.F_tr

  top_fibre:
    title:
      uk: Верхня фібра не зруйнована, тож переріз лишається повним
      en: The top fibre survives, so the section stays whole
    clause: "4.2.1"
    formula: "4.30"
    check: F_tr_top < 1
