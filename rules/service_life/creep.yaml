title: {uk: Повзучість фібри за ступеневого напруження, en: Creep of a fibre under stepped stress}
description:
  uk: >-
    Стиск додатний. Лінійна повзучість накладається й після розвантаження повертається; квадратична
    лишається. Міру повзучості задають точками, між якими вона пряма, починаючи з нуля.
  en: >-
    Compression is positive. Linear creep is superposed and recovers on unloading; quadratic creep stays.
    The creep measure is given as points, and is straight between them, starting from zero.
outputs: [eps_0, eps_creep, eps]

nodes:
  t:
    title: {uk: Момент спостереження, en: Time of observation}
    clause: "4.2.1"
    unit: day
    input: {min: 0, max: 200000}

  E:
    title:
      uk: Січний модуль бетону за напруження в момент t
      en: Secant modulus of the concrete at the stress acting at t
    clause: "4.2.1"
    unit: MPa
    input: {min: 1000, max: 60000}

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
      before:
        title: {uk: Тривалість у попередній точці, en: Time of the previous point}
        clause: "4.2.1"
        unit: day
        expr: prev(duration, 0)
      rise:
        title: {uk: Приріст міри, en: Growth of the measure}
        clause: "4.2.1"
        unit: 1/MPa
        expr: C - prev(C, 0)
      in_order:
        title: {uk: "Тривалість зростає, а міра повзучості не спадає", en: Time rises and the creep measure does not fall}
        clause: "4.2.1"
        require: duration > before and rise >= 0
        code: bad_value

  steps:
    title: {uk: Ступені напруження, en: Stress steps}
    clause: "4.2.1"
    formula: "4.35"
    input: {type: list, min_items: 1}
    show: [start, sigma, held, linear, lasting]
    each:
      start:
        title: {uk: Початок ступеня, en: Start of the step}
        symbol: tau
        clause: "4.2.1"
        unit: day
        input: {min: 0, max: 200000}
      sigma:
        title: {uk: Напруження на ступені, en: Stress during the step}
        clause: "4.2.1"
        unit: MPa
        input: {min: -10, max: 130}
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
      held:
        title: {uk: Тривалість ступеня до моменту t, en: Time for which the step has acted by t}
        clause: "4.2.1"
        unit: day
        expr: max(0, min(t, next(start, t)) - start)
      C_since:
        title: {uk: Міра повзучості від початку ступеня до моменту t, en: Creep measure from the start of the step to t}
        symbol: C
        clause: "4.2.1"
        unit: 1/MPa
        expr: k_age * sum(p.rise * clamp((t - start - p.before) / (p.duration - p.before), 0, 1) for p in creep_curve)
      linear:
        title: {uk: Лінійна повзучість від приросту напруження, en: Linear creep from the change of stress}
        clause: "4.2.1"
        formula: "4.33"
        expr: beta_0 * (sigma - prev(sigma, 0)) * C_since
      exposure:
        title: {uk: "Час, протягом якого напруження було не меншим", en: Time for which the stress was at least this great}
        clause: "4.2.1"
        unit: day
        expr: sum(k.held for k in steps if k.sigma * sign(sigma) >= abs(sigma))
      sigma_below:
        title: {uk: Найближчий нижчий рівень того самого знака, en: Nearest lower level of the same sign}
        clause: "4.2.1"
        unit: MPa
        expr: max((abs(k.sigma) for k in steps if k.sigma * sign(sigma) > 0 and abs(k.sigma) < abs(sigma)), default=0)
      repeats:
        title: {uk: Кількість попередніх ступенів того самого рівня, en: Number of earlier steps at the same level}
        clause: "4.2.1"
        expr: count(k for k in steps if k.sigma == sigma and k.start < start)
      C_exposure:
        title: {uk: Міра повзучості за цей час, en: Creep measure over that time}
        symbol: C
        clause: "4.2.1"
        unit: 1/MPa
        expr: k_age * sum(p.rise * clamp((exposure - p.before) / (p.duration - p.before), 0, 1) for p in creep_curve)
      lasting:
        title: {uk: Незворотна повзучість від цього рівня, en: Lasting creep from this level}
        clause: "4.2.1"
        formula: "4.36"
        covers: {formulas: ["4.34"]}
        evidence: restored
        note:
          uk: >-
            Формула нечитабельна. За описом квадратичний член незворотний, тому кожен приріст σ² повзе стільки часу,
            скільки діяв. Поки навантаження зростає, це звичайне накладання.
          en: >-
            The formula is illegible. By its description the quadratic term does not recover, so each increment of
            σ² creeps for as long as it has acted. While the load only rises, this is plain superposition.
        cases:
          - when: repeats > 0
            expr: 0
          - expr: beta * sign(sigma) * (sigma**2 - sigma_below**2) * C_exposure

  curve_is_long_enough:
    title:
      uk: Крива повзучості охоплює весь час від першого ступеня
      en: The creep curve covers the whole time since the first step
    clause: "4.2.1"
    require: t - steps[1].start <= creep_curve[-1].duration
    triggers: [creep_curve]

  sigma_t:
    title: {uk: Напруження в момент t, en: Stress at time t}
    clause: "4.2.1"
    formula: "4.35"
    unit: MPa
    expr: last((k.sigma for k in steps if k.start <= t), default=0)

  eps_0:
    title: {uk: Миттєва деформація, en: Instant strain}
    symbol: epsilon_0
    clause: "4.2.1"
    formula: "4.32"
    expr: sigma_t / E

  eps_creep:
    title: {uk: Деформація повзучості, en: Creep strain}
    symbol: epsilon_p
    clause: "4.2.1"
    formula: "4.36"
    covers: {formulas: ["4.6"]}
    expr: sum(k.linear + k.lasting for k in steps)

  eps:
    title: {uk: Повна деформація, en: Total strain}
    symbol: epsilon
    clause: "4.2.1"
    formula: "4.31"
    expr: eps_0 + eps_creep
