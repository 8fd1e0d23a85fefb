title: {uk: Сніг на склепінчастому покритті, en: Snow on a vaulted roof}
description:
  uk: "Схема 2: навантаження на горизонтальну проекцію в точці, де нахил покриття дорівнює alpha. Варіант 1 симетричний, у варіанті 2 сніг перенесено на завітряну половину."
  en: "Scheme 2: the load on plan at a point where the roof slopes at alpha. Variant 1 is symmetric; in variant 2 the snow has blown to the leeward half."
outputs: [S_m, S_e, S_p, mu, mu_1, S_m_1, mu_2, S_m_2, mu_2_windward, S_m_2_windward, L_half]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1
      alpha: alpha

nodes:
  alpha:
    title: {uk: Нахил покриття в розглядуваній точці, en: Slope of the roof at the point considered}
    clause: "8.7"
    scheme: "Ж.2"
    unit: deg
    input: {min: 0, max: 90}

  L:
    title: {uk: Проліт (лише для довжин зон), en: Span (for zone lengths only)}
    clause: "8.7"
    scheme: "Ж.2"
    unit: m
    input: {above: 0, max: 500}

  mu_1:
    title: {uk: Коефіцієнт форми за варіантом 1, en: Shape factor in variant 1}
    clause: "8.7"
    scheme: "Ж.2"
    accepts: {min: 0, max: 20}
    cases:
      - when: alpha < 50[deg]
        expr: cos(1.8 * alpha)
      - expr: 0
        evidence: restored
        note:
          uk: На ескізі лишилися позначки α = 50° обабіч; їх прочитано як межі снігу, бо саме там cos 1,8α = 0.
          en: The sketch keeps a mark α = 50° on each side; they are read as the limits of the snow, since cos 1.8α is 0 there.

  S_m_1:
    title: {uk: Граничне навантаження за варіантом 1, en: Ultimate load in variant 1}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.2"
    unit: Pa
    expr: mu_1 * flat.S_m

  mu_2:
    title: {uk: Коефіцієнт форми за варіантом 2 на завітряній половині, en: Shape factor in variant 2 on the leeward half}
    clause: "8.7"
    scheme: "Ж.2"
    accepts: {min: 0, max: 20}
    cases:
      - when: alpha <= 50[deg]
        expr: 2.4 * sin(1.4 * alpha)
      - expr: 0
        evidence: restored
        note:
          uk: На ескізі лишилися позначки α = 50° обабіч; їх прочитано як межі снігу, бо саме там cos 1,8α = 0.
          en: The sketch keeps a mark α = 50° on each side; they are read as the limits of the snow, since cos 1.8α is 0 there.

  S_m_2:
    title: {uk: Граничне навантаження за варіантом 2 на завітряній половині, en: Ultimate load in variant 2 on the leeward half}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.2"
    unit: Pa
    expr: mu_2 * flat.S_m

  k_windward:
    title: {uk: Частка μ2 на навітряній половині, en: Share of μ2 on the windward half}
    clause: "8.7"
    scheme: "Ж.2"
    accepts: {min: 0, max: 1}
    expr: 0.5
    evidence: unverified
    note:
      uk: Підпис на ескізі втрачено; 0,5 взято із загальних відомостей про цю схему. Звірте з друкованим ескізом.
      en: The sketch's label is lost; 0.5 is from general knowledge of this scheme. Check it against the printed sketch.

  mu_2_windward:
    title: {uk: Коефіцієнт форми за варіантом 2 на навітряній половині, en: Shape factor in variant 2 on the windward half}
    clause: "8.7"
    scheme: "Ж.2"
    accepts: {min: 0, max: 20}
    expr: k_windward * mu_2

  S_m_2_windward:
    title: {uk: Граничне навантаження за варіантом 2 на навітряній половині, en: Ultimate load in variant 2 on the windward half}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.2"
    unit: Pa
    expr: mu_2_windward * flat.S_m

  L_half:
    title: {uk: Довжина кожної зони варіанта 2, en: Length of each zone of variant 2}
    clause: "8.7"
    scheme: "Ж.2"
    unit: m
    applies: given(L)
    expr: 0.5 * L

  mu:
    title: {uk: Більший з коефіцієнтів форми в цій точці, en: The greater shape factor at this point}
    clause: "8.7"
    scheme: "Ж.2"
    accepts: {min: 0, max: 20}
    expr: max(mu_1, mu_2)

  S_m:
    title: {uk: Граничне розрахункове навантаження в цій точці, en: Ultimate design load at this point}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.2"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в цій точці, en: Serviceability design load at this point}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.2"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження в цій точці, en: Quasi-permanent design load at this point}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.2"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p
