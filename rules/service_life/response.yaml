title: {uk: Середня кривизна ділянки балки, en: Mean curvature of a length of beam}
description:
  uk: Стан перерізу з тріщиною і між тріщинами за одного моменту та середня кривизна, що з них випливає.
  en: >-
    The state of the section at a crack and between cracks under one moment, and the mean curvature that
    follows.
internal: true
outputs: [has_cracks, kappa_mean]

use:
  at_crack:                 # the caller binds its sizes, diagram and steel
    module: service_life.plane
    with:
      tension: tension_mode
      moment: moment
      kappa_from: kappa_low
      kappa_to: kappa_high
  between:
    module: service_life.plane
    with:
      width: at_crack.width
      depth: at_crack.depth
      slices: at_crack.slices
      rise_1: at_crack.rise_1
      rise_2: at_crack.rise_2
      rise_3: at_crack.rise_3
      fall_0: at_crack.fall_0
      fall_1: at_crack.fall_1
      fall_3: at_crack.fall_3
      pull_1: at_crack.pull_1
      pull_2: at_crack.pull_2
      eps_peak: at_crack.eps_peak
      eps_crush: at_crack.eps_crush
      eps_break: at_crack.eps_break
      steel: at_crack.steel
      tension: '"holds"'
      moment: moment
      kappa_from: curvature_crc
      kappa_to: min(1.1 * at_crack.kappa, curvature_u)
  at_yield:
    module: service_life.plane
    with:
      width: at_crack.width
      depth: at_crack.depth
      slices: at_crack.slices
      rise_1: at_crack.rise_1
      rise_2: at_crack.rise_2
      rise_3: at_crack.rise_3
      fall_0: at_crack.fall_0
      fall_1: at_crack.fall_1
      fall_3: at_crack.fall_3
      pull_1: at_crack.pull_1
      pull_2: at_crack.pull_2
      eps_peak: at_crack.eps_peak
      eps_crush: at_crack.eps_crush
      eps_break: at_crack.eps_break
      steel: at_crack.steel
      tension: '"none"'
      kappa: curvature_u

nodes:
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

  cracked_section_holds:
    title:
      uk: >-
        Переріз із давніми тріщинами не має допомоги розтягнутого бетону, тож його арматура тече трохи раніше
        за M_u. Момент має бути нижчим за цю межу: зменште навантаження або підсильте переріз
      en: >-
        A section cracked earlier has no help from concrete in tension, so its steel yields a little before
        M_u. The moment must stay below that limit: reduce the load or strengthen the section
    clause: "4.2.1"
    require: not reopened or moment <= at_yield.M_inner
    triggers: [kappa_high]

  kappa_low:
    title: {uk: Нижня межа пошуку кривизни, en: Lower end of the search for the curvature}
    clause: "4.2.1"
    unit: 1/m
    cases:
      - when: has_cracks and not reopened
        expr: curvature_crc
      - expr: -at_crack.eps_crush / at_crack.depth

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
    expr: min(s.y for s in at_crack.steel)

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
        expr: (psi_steel * eps_s + unevenness * at_crack.eps_top) / (at_crack.depth - y_s)
      - expr: at_crack.kappa
    warn:
      - code: top_face_cracks
        when: at_crack.eps_top < -at_crack.eps_break
        message:
          uk: Обтиск розтягує верхню грань понад межу розриву. Методика цих тріщин не враховує; перевірте їх окремо.
          en: The prestress stretches the top face past breaking. The method ignores these cracks; check them separately.
