title: {uk: Кривизна перерізу після історії навантаження, en: Curvature of a section after a load history}
description:
  uk: Миттєва кривизна від останнього ступеня плюс повзучість крайніх фібр від напружень усіх ступенів.
  en: >-
    The instant curvature under the last step, plus the creep of the outer fibres under the stresses of all
    steps.
internal: true
outputs: [kappa_instant, kappa_creep]

use:
  shape:                    # only holds the sizes, diagram and steel that the caller binds
    module: service_life.plane
  state:
    module: service_life.response
    each: stages
    with:
      at_crack.width: shape.width
      at_crack.depth: shape.depth
      at_crack.slices: shape.slices
      at_crack.rise_1: shape.rise_1
      at_crack.rise_2: shape.rise_2
      at_crack.rise_3: shape.rise_3
      at_crack.fall_0: shape.fall_0
      at_crack.fall_1: shape.fall_1
      at_crack.fall_3: shape.fall_3
      at_crack.pull_1: shape.pull_1
      at_crack.pull_2: shape.pull_2
      at_crack.eps_peak: shape.eps_peak
      at_crack.eps_crush: shape.eps_crush
      at_crack.eps_break: shape.eps_break
      at_crack.steel: shape.steel
      moment_crc: moment_crc
      curvature_crc: curvature_crc
      curvature_u: curvature_u
      unevenness: unevenness
      moment: M_k
      reopened: M_peak > moment_crc and M_k < M_peak
  top:
    module: service_life.creep
    with:
      t: now
      beta_0: factor_linear
      beta: factor_square
      creep_curve: measure
      steps: {list: stages, fields: {start: start, sigma: sigma_upper, k_age: k_age}}
  bottom:
    module: service_life.creep
    with:
      t: now
      beta_0: factor_linear
      beta: factor_square
      creep_curve: measure
      steps: {list: stages, fields: {start: start, sigma: sigma_lower, k_age: k_age}}

nodes:
  moment_crc:
    title: {uk: Момент тріщиноутворення, en: Cracking moment}
    symbol: M_crc
    clause: "4.2.1"
    unit: kN*m
    input: {}

  curvature_crc:
    title: {uk: Кривизна перед появою тріщини, en: Curvature as the crack starts}
    symbol: kappa_crc
    clause: "4.2.1"
    unit: 1/m
    input: {}

  curvature_u:
    title: {uk: Кривизна на початку текучості, en: Curvature at first yield}
    symbol: kappa_u
    clause: "4.2.1"
    unit: 1/m
    input: {}

  unevenness:
    title:
      uk: Коефіцієнт нерівномірності деформацій стиснутого бетону
      en: Factor for the uneven strain of compressed concrete
    symbol: psi_b
    clause: "4.2.1"
    input: {above: 0, max: 1}

  now:
    title: {uk: Момент спостереження, en: Time of observation}
    symbol: t
    clause: "4.2.1"
    unit: day
    input: {min: 0}

  factor_linear:
    title: {uk: Дослідний коефіцієнт лінійної повзучості, en: Test factor of linear creep}
    symbol: beta_0
    clause: "4.2.1"
    formula: "4.34"
    input: {above: 0, max: 5}

  factor_square:
    title: {uk: Дослідний коефіцієнт нелінійної повзучості, en: Test factor of nonlinear creep}
    symbol: beta
    clause: "4.2.1"
    formula: "4.34"
    unit: 1/MPa
    input: {min: 0, max: 1}

  measure:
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

  arm:
    title: {uk: Момент від одиничного навантаження, en: Moment per unit load}
    clause: "4.2.1"
    unit: m
    input: {min: 0}

  M_g:
    title: {uk: Момент від постійного навантаження, en: Moment from the permanent load}
    clause: "4.2.1"
    unit: kN*m
    input: {min: 0}

  stages:
    title: {uk: "Ступені, що вже почалися", en: Steps that have begun}
    clause: "4.2.1"
    input: {type: list, min_items: 1}
    show: [start, M_k, sigma_upper]
    each:
      start:
        title: {uk: Початок ступеня, en: Start of the step}
        symbol: tau
        clause: "4.2.1"
        unit: day
        input: {min: 0, max: 200000}
      F:
        title: {uk: Навантаження, en: Load}
        clause: "4.2.1"
        unit: kN
        input: {min: 0}
      k_age:
        title:
          uk: Множник міри повзучості за віком бетону на початку ступеня
          en: Factor on the creep measure for the age at which the step starts
        clause: "4.2.1"
        input: {above: 0, max: 5, default: 1}
      M_k:
        title: {uk: Момент на ступені, en: Moment during the step}
        clause: "4.2.1"
        unit: kN*m
        expr: M_g + F * arm
      M_peak:
        title: {uk: Найбільший момент дотепер, en: Greatest moment so far}
        clause: "4.2.1"
        unit: kN*m
        expr: max(M_k, prev(M_peak, 0))
      sigma_upper:
        title: {uk: Напруження верхньої грані, en: Stress at the top face}
        clause: "4.2.1"
        unit: MPa
        expr: state.at_crack.sigma_top
      sigma_lower:
        title: {uk: Напруження нижньої грані, en: Stress at the bottom face}
        clause: "4.2.1"
        unit: MPa
        expr: state.at_crack.sigma_bottom
      kappa_k:
        title: {uk: Миттєва середня кривизна, en: Instant mean curvature}
        clause: "4.2.1"
        unit: 1/m
        expr: state.kappa_mean
      crack_open:
        title: {uk: Чи сягає розкрита тріщина арматури, en: Whether an open crack reaches the steel}
        clause: "4.2.1"
        expr: state.open_crack

  kappa_instant:
    title: {uk: Миттєва кривизна, en: Instant curvature}
    clause: "4.2.1"
    formula: "4.32"
    unit: 1/m
    expr: stages[-1].kappa_k

  kappa_creep:
    title: {uk: Кривизна від повзучості, en: Curvature from creep}
    clause: "4.2.1"
    formula: "4.5"
    figure: "4.24"
    evidence: restored
    note:
      uk: Повзучість обчислено від миттєвих напружень, без їх перерозподілу; арматура не повзе.
      en: Creep is computed from the instant stresses, without redistribution; the steel does not creep.
    unit: 1/m
    cases:
      - when: now == stages[1].start
        expr: 0
      - when: stages[-1].crack_open
        expr: unevenness * top.eps_creep / (shape.depth - min(s.y for s in shape.steel))
      - expr: (top.eps_creep - bottom.eps_creep) / shape.depth
