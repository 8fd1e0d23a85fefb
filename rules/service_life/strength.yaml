title: {uk: Руйнівний момент і момент тріщиноутворення, en: Ultimate and cracking moments}
description:
  uk: >-
    Прямокутний переріз, момент розтягує нижню грань. Руйнуванням вважають початок текучості першого
    розтягнутого ряду; переармований переріз лежить поза методикою.
  en: >-
    A rectangular section; the moment stretches the bottom face. Failure is the first yield of a row in
    tension; an over-reinforced section is outside the method.
outputs: [M_u, M_crc, x_u, strength]

use:
  concrete:
    module: service_life.concrete
  balanced:
    module: service_life.plane
    with:
      width: b
      depth: h
      slices: n_layers
      rise_1: concrete.c_1
      rise_2: concrete.c_2
      rise_3: concrete.c_3
      fall_0: concrete.d_0
      fall_1: concrete.d_1
      fall_3: concrete.d_3
      pull_1: concrete.E_b
      pull_2: concrete.t_2
      eps_peak: concrete.eps_bR
      eps_crush: concrete.eps_bu
      eps_break: concrete.eps_btu
      steel: bars
      tension: '"breaks"'
      eps_top: concrete.eps_bu
      kappa: kappa_balanced
  ultimate:
    module: service_life.plane
    with:
      width: b
      depth: h
      slices: n_layers
      rise_1: concrete.c_1
      rise_2: concrete.c_2
      rise_3: concrete.c_3
      fall_0: concrete.d_0
      fall_1: concrete.d_1
      fall_3: concrete.d_3
      pull_1: concrete.E_b
      pull_2: concrete.t_2
      eps_peak: concrete.eps_bR
      eps_crush: concrete.eps_bu
      eps_break: concrete.eps_btu
      steel: bars
      tension: '"breaks"'
      eps_top: eps_top_u
      kappa: kappa_u
  cracking:
    module: service_life.plane
    with:
      width: b
      depth: h
      slices: n_layers
      rise_1: concrete.c_1
      rise_2: concrete.c_2
      rise_3: concrete.c_3
      fall_0: concrete.d_0
      fall_1: concrete.d_1
      fall_3: concrete.d_3
      pull_1: concrete.E_b
      pull_2: concrete.t_2
      eps_peak: concrete.eps_bR
      eps_crush: concrete.eps_bu
      eps_break: concrete.eps_btu
      steel: bars
      tension: '"holds"'
      eps_top: eps_top_crc
      kappa: kappa_crc

nodes:
  b:
    title: {uk: Ширина перерізу, en: Width of the section}
    clause: "4.2.1"
    unit: mm
    input: {min: 30, max: 10000}

  h:
    title: {uk: Висота перерізу, en: Depth of the section}
    clause: "4.2.1"
    unit: mm
    input: {min: 30, max: 5000}

  n_layers:
    title: {uk: Кількість шарів бетону, en: Number of layers of concrete}
    symbol: n
    clause: "4.2.1"
    input: {type: integer, min: 20, max: 400, default: 50}

  bars:
    title: {uk: Ряди арматури, en: Rows of bars}
    clause: "4.2.1"
    input: {type: list, min_items: 1}
    each:
      y:
        title: {uk: Висота центра над нижньою гранню, en: Height of the centre above the bottom face}
        clause: "4.2.1"
        unit: mm
        input: {above: 0, max: 5000}
      A_s:
        title: {uk: Площа, en: Area}
        clause: "4.2.1"
        unit: mm^2
        input: {above: 0, max: 200000}
      E_s:
        title: {uk: Модуль пружності арматури, en: Modulus of the steel}
        clause: "4.2.1"
        unit: MPa
        input: {min: 150000, max: 220000}
      R_s:
        title: {uk: Границя текучості, en: Yield strength}
        clause: "4.2.1"
        unit: MPa
        input: {min: 100, max: 2000}
      sigma_p:
        title:
          uk: Попереднє напруження після втрат, за нульової деформації бетону
          en: Prestress after losses, at zero strain of the concrete
        clause: "4.2.1"
        unit: MPa
        input: {min: 0, max: 2000, default: 0}
      inside:
        title: {uk: Арматура лежить усередині перерізу, en: The bars lie inside the section}
        clause: "4.2.1"
        require: y < h
        code: bad_value
      below_yield:
        title: {uk: Попереднє напруження менше за границю текучості, en: The prestress is below the yield strength}
        clause: "4.2.1"
        require: sigma_p < R_s
        code: bad_value
      eps_y:
        title: {uk: Видовження до початку текучості, en: Extension left before yield}
        symbol: epsilon_y
        clause: "4.2.1"
        expr: (R_s - sigma_p) / E_s

  h_0:
    title: {uk: Робоча висота до нижнього ряду, en: Depth to the lowest row}
    clause: "4.2.1"
    unit: mm
    expr: h - min(s.y for s in bars)

  has_tension_steel:
    title:
      uk: Нижній ряд лежить у нижній половині перерізу (y відлічують від нижньої грані)
      en: The lowest row is in the lower half of the section (y is measured from the bottom face)
    clause: "4.2.1"
    require: h_0 >= h / 2
    triggers: [M_u, M_crc, kappa_u]

  kappa_balanced:
    title:
      uk: Кривизна, за якої текучість збігається з роздробленням бетону
      en: Curvature at which the steel yields just as the concrete crushes
    clause: "4.2.1"
    formula: "4.5"
    unit: 1/m
    expr: min((concrete.eps_bu + s.eps_y) / (h - s.y) for s in bars)

  not_over_reinforced:
    title:
      uk: "Переріз не переармований: арматура тече раніше, ніж роздроблюється бетон"
      en: "The section is not over-reinforced: the steel yields before the concrete crushes"
    clause: "4.2.1"
    require: balanced.N_inner >= 0
    triggers: [M_u, kappa_u, eps_top_u]

  eps_top_u:
    title: {uk: Деформація верхньої грані на початку текучості, en: Strain of the top face at first yield}
    symbol: epsilon_b_u
    clause: "4.2.1"
    formula: "4.20"
    search:
      root: ultimate.N_inner
      from: 0
      to: concrete.eps_bu

  kappa_u:
    title: {uk: Кривизна на початку текучості, en: Curvature at first yield}
    clause: "4.2.1"
    formula: "4.5"
    unit: 1/m
    expr: min((eps_top_u + s.eps_y) / (h - s.y) for s in bars)

  x_u:
    title: {uk: Висота стиснутої зони на початку текучості, en: Depth of the compressed zone at first yield}
    clause: "4.2.1"
    formula: "4.5"
    unit: mm
    expr: eps_top_u / kappa_u

  M_u:
    title: {uk: Руйнівний момент, en: Ultimate moment}
    clause: "4.2.1"
    formula: "4.17"
    unit: kN*m
    accepts: {above: 0}
    expr: ultimate.M_inner
    warn:
      - code: brittle
        when: M_u < M_crc
        message:
          uk: "Арматури замало: переріз руйнується, щойно з’явиться тріщина."
          en: "There is too little steel: the section fails as soon as it cracks."
      - code: few_layers
        when: x_u < 5 * h / n_layers
        message:
          uk: У стиснутій зоні менше п’яти шарів; збільште n_layers.
          en: The compressed zone holds fewer than five layers; raise n_layers.

  eps_top_crc:
    title: {uk: Деформація верхньої грані перед появою тріщини, en: Strain of the top face as the crack starts}
    symbol: epsilon_b_crc
    clause: "4.2.1"
    formula: "4.20"
    search:
      root: cracking.N_inner
      from: 0
      to: concrete.eps_bu

  kappa_crc:
    title: {uk: Кривизна перед появою тріщини, en: Curvature as the crack starts}
    clause: "4.2.1"
    formula: "4.5"
    unit: 1/m
    expr: (eps_top_crc + concrete.eps_btu) / h

  M_crc:
    title: {uk: Момент тріщиноутворення, en: Cracking moment}
    clause: "4.2.1"
    formula: "4.17"
    unit: kN*m
    expr: cracking.M_inner

  M:
    title: {uk: Згинальний момент, en: Bending moment}
    clause: "4.2.1"
    unit: kN*m
    input: {min: 0}

  strength:
    title: {uk: Міцність нормального перерізу, en: Strength of the section}
    clause: "4.2.1"
    applies: given(M)
    check: M <= M_u
