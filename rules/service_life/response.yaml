title: {uk: Середня кривизна ділянки балки, en: Mean curvature of a length of beam}
description:
  uk: Стан перерізу з тріщиною і між тріщинами за одного моменту та середня кривизна, що з них випливає.
  en: >-
    The state of the section at a crack and between cracks under one moment, and the mean curvature that
    follows.
internal: true
outputs: [has_cracks, kappa_mean]

use:
  at_crack:
    module: service_life.plane
    with:
      width: width
      depth: depth
      slices: slices
      rise_1: rise_1
      rise_2: rise_2
      rise_3: rise_3
      fall_0: fall_0
      fall_1: fall_1
      fall_3: fall_3
      pull_1: pull_1
      pull_2: pull_2
      eps_peak: eps_peak
      eps_crush: eps_crush
      eps_break: eps_break
      steel: steel
      tension: tension_mode
      moment: moment
      kappa_from: kappa_low
      kappa_to: kappa_high
  between:
    module: service_life.plane
    with:
      width: width
      depth: depth
      slices: slices
      rise_1: rise_1
      rise_2: rise_2
      rise_3: rise_3
      fall_0: fall_0
      fall_1: fall_1
      fall_3: fall_3
      pull_1: pull_1
      pull_2: pull_2
      eps_peak: eps_peak
      eps_crush: eps_crush
      eps_break: eps_break
      steel: steel
      tension: '"holds"'
      moment: moment
      kappa_from: curvature_crc
      kappa_to: min(1.1 * at_crack.kappa, curvature_u)

nodes:
  width:
    title: {uk: Ширина перерізу, en: Width of the section}
    symbol: b
    clause: "4.2.1"
    unit: mm
    input: {above: 0}

  depth:
    title: {uk: Висота перерізу, en: Depth of the section}
    symbol: h
    clause: "4.2.1"
    unit: mm
    input: {above: 0}

  slices:
    title: {uk: Кількість шарів, en: Number of layers}
    symbol: n
    clause: "4.2.1"
    input: {type: integer, min: 1}

  rise_1:
    title: {uk: "Висхідна гілка: множник при ε", en: "Rising branch: factor of ε"}
    symbol: c_1
    clause: "4.2.1"
    unit: MPa
    input: {}

  rise_2:
    title: {uk: "Висхідна гілка: множник при ε²", en: "Rising branch: factor of ε²"}
    symbol: c_2
    clause: "4.2.1"
    unit: MPa
    input: {}

  rise_3:
    title: {uk: "Висхідна гілка: множник при ε³", en: "Rising branch: factor of ε³"}
    symbol: c_3
    clause: "4.2.1"
    unit: MPa
    input: {}

  fall_0:
    title: {uk: "За вершиною: вільний член", en: "Past the peak: constant term"}
    symbol: d_0
    clause: "4.2.1"
    unit: MPa
    input: {}

  fall_1:
    title: {uk: "За вершиною: множник при ε", en: "Past the peak: factor of ε"}
    symbol: d_1
    clause: "4.2.1"
    unit: MPa
    input: {}

  fall_3:
    title: {uk: "За вершиною: множник при ε³", en: "Past the peak: factor of ε³"}
    symbol: d_3
    clause: "4.2.1"
    unit: MPa
    input: {}

  pull_1:
    title: {uk: "Розтяг: множник при ε", en: "Tension: factor of ε"}
    symbol: E_0
    clause: "4.2.1"
    unit: MPa
    input: {}

  pull_2:
    title: {uk: "Розтяг: множник при ε²", en: "Tension: factor of ε²"}
    symbol: t_2
    clause: "4.2.1"
    unit: MPa
    input: {}

  eps_peak:
    title: {uk: Деформація у вершині діаграми, en: Strain at the peak}
    symbol: epsilon_bR
    clause: "4.2.1"
    input: {above: 0}

  eps_crush:
    title: {uk: Гранична деформація стиску, en: Ultimate compressive strain}
    symbol: epsilon_bu
    clause: "4.2.1"
    input: {above: 0}

  eps_break:
    title: {uk: Деформація розриву, en: Breaking strain}
    symbol: epsilon_btu
    clause: "4.2.1"
    input: {above: 0}

  steel:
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

  moment:
    title: {uk: Згинальний момент, en: Bending moment}
    symbol: M
    clause: "4.2.1"
    unit: kN*m
    input: {min: 0}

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

  reopened:
    title: {uk: Тріщини лишилися від більшого навантаження, en: Cracks remain from a greater load}
    clause: "4.2.1"
    input: {type: boolean}

  has_cracks:
    title: {uk: Чи є нормальні тріщини, en: Whether there are flexural cracks}
    clause: "4.2.1"
    expr: reopened or moment > moment_crc

  tension_mode:
    title: {uk: Робота бетону на розтяг, en: How the concrete takes tension}
    clause: "4.2.1"
    cases:
      - when: reopened
        expr: '"none"'
      - expr: '"breaks"'

  kappa_low:
    title: {uk: Нижня межа пошуку кривизни, en: Lower end of the search for the curvature}
    clause: "4.2.1"
    unit: 1/m
    cases:
      - when: has_cracks and not reopened
        expr: curvature_crc
      - expr: -eps_crush / depth

  kappa_high:
    title: {uk: Верхня межа пошуку кривизни, en: Upper end of the search for the curvature}
    clause: "4.2.1"
    unit: 1/m
    cases:
      - when: has_cracks
        expr: curvature_u
      - expr: curvature_crc

  y_s:
    title: {uk: Висота нижнього ряду, en: Height of the lowest row}
    clause: "4.2.1"
    unit: mm
    expr: min(s.y for s in steel)

  eps_s:
    title: {uk: Видовження нижнього ряду в тріщині, en: Extension of the lowest row at a crack}
    symbol: epsilon_s
    clause: "4.2.1"
    formula: "4.5"
    expr: -(at_crack.eps_bottom + at_crack.kappa * y_s)

  eps_s_min:
    title: {uk: Видовження нижнього ряду між тріщинами, en: Extension of the lowest row between cracks}
    symbol: epsilon_s_min
    clause: "4.2.1"
    formula: "4.5"
    expr: -(between.eps_bottom + between.kappa * y_s)

  open_crack:
    title: {uk: Чи сягає розкрита тріщина арматури, en: Whether an open crack reaches the steel}
    clause: "4.2.1"
    expr: has_cracks and eps_s > 0 and at_crack.eps_top > 0

  psi_steel:
    title: {uk: Коефіцієнт нерівномірності деформацій арматури, en: Factor for the uneven strain of the steel}
    symbol: psi_s
    clause: "4.2.1"
    formula: "4.45"
    evidence: restored
    note:
      uk: >-
        Після підстановки A і C відстань між тріщинами скорочується. Для напруженої арматури взято прирости
        напружень. Для тріщин від більшого навантаження текст ψs не дає; у запас взято 1.
      en: >-
        With A and C put in, the crack spacing cancels. For prestressed steel the stress increments are used.
        The text gives no ψs for cracks left by a greater load; 1 is taken, on the safe side.
    cases:
      - when: reopened or not open_crack
        expr: 1
      - expr: (1 + 2 * clamp(eps_s_min / eps_s, 0, 1)) / 3

  kappa_mean:
    title: {uk: Середня кривизна, en: Mean curvature}
    symbol: kappa_m
    clause: "4.2.1"
    formula: "4.5"
    unit: 1/m
    cases:
      - when: open_crack
        expr: (psi_steel * eps_s + unevenness * at_crack.eps_top) / (depth - y_s)
      - expr: at_crack.kappa
    warn:
      - code: top_face_cracks
        when: at_crack.eps_top < -eps_break
        message:
          uk: Обтиск розтягує верхню грань понад межу розриву. Методика цих тріщин не враховує; перевірте їх окремо.
          en: The prestress stretches the top face past breaking. The method ignores these cracks; check them separately.
