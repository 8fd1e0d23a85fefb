title: {uk: Сніг на склепінчастому покритті, en: Snow on a vaulted roof}
description:
  uk: "Схема 2: навантаження на горизонтальну проекцію в точці, де нахил покриття дорівнює alpha; для колової дуги замість нього можна задати f, L і x. Варіант 1 симетричний, у варіанті 2 сніг перенесено на завітряну половину."
  en: "Scheme 2: the load on plan at a point where the roof slopes at alpha; for a circular arc, give f, L and x instead. Variant 1 is symmetric; in variant 2 the snow has blown to the leeward half."
outputs: [S_m, S_e, S_p, mu, mu_1, S_m_1, mu_2, S_m_2, mu_2_windward, S_m_2_windward, L_half, L_snow]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1
      alpha: slope

nodes:
  alpha:
    title: {uk: "Нахил покриття в розглядуваній точці (або задайте f, L і x)", en: "Slope of the roof at the point considered (or give f, L and x)"}
    clause: "8.7"
    scheme: "Ж.2"
    unit: deg
    input: {min: 0, max: 90}

  L:
    title: {uk: Проліт, en: Span}
    clause: "8.7"
    scheme: "Ж.2"
    unit: m
    input: {above: 0, max: 500}

  f:
    title: {uk: Стріла колового склепіння, en: Rise of a circular vault}
    clause: "8.7"
    scheme: "Ж.2"
    unit: m
    input: {above: 0, max: 250}

  x:
    title: {uk: Відстань у плані від вершини до точки, en: Distance on plan from the crown to the point}
    clause: "8.7"
    scheme: "Ж.2"
    unit: m
    input: {min: 0, max: 250}

  at_most_a_half_circle:
    title: {uk: Стріла f не може перевищувати половину прольоту L, en: The rise f cannot exceed half the span L}
    clause: "8.7"
    scheme: "Ж.2"
    require: f <= L / 2
    triggers: [R]

  R:
    title: {uk: Радіус дуги, en: Radius of the arc}
    clause: "8.7"
    scheme: "Ж.2"
    unit: m
    accepts: {above: 0}
    expr: L**2 / (8 * f) + f / 2

  slope:
    title: {uk: Нахил покриття в точці, en: Slope of the roof at the point}
    symbol: alpha
    clause: "8.7"
    scheme: "Ж.2"
    unit: deg
    accepts: {min: 0, max: 90}
    cases:
      - when: given(alpha) and given(x)
        code: ambiguous
        refuse: {uk: Точку задано водночас нахилом alpha та відстанню x; залиште щось одне, en: The point is set by both alpha and x; keep one of them}
      - when: given(alpha) or not (given(f) or given(x))
        expr: alpha
      - when: x > L / 2
        refuse: {uk: Точка x лежить далі від вершини за половину прольоту L, en: The point x is more than half the span L from the crown}
      - expr: asin(min(x / R, 1))

  mu_1:
    title: {uk: Коефіцієнт форми за варіантом 1, en: Shape factor in variant 1}
    clause: "8.7"
    scheme: "Ж.2"
    accepts: {min: 0, max: 20}
    cases:
      - when: slope < 50[deg]
        expr: cos(1.8 * slope)
      - expr: 0
        evidence: restored
        note:
          uk: На ескізі лишилися позначки α = 50° обабіч; їх прочитано як межі снігу, бо саме там cos 1,8α = 0.
          en: The sketch keeps a mark α = 50° on each side; they are read as the limits of the snow, since cos 1.8α is 0 there.

  S_m_1:
    title: {uk: Граничне навантаження за варіантом 1, en: Limit load in variant 1}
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
      - when: slope <= 50[deg]
        expr: 2.4 * sin(1.4 * slope)
      - expr: 0
        evidence: restored
        note:
          uk: На ескізі лишилися позначки α = 50° обабіч; їх прочитано як межі снігу, бо саме там cos 1,8α = 0.
          en: The sketch keeps a mark α = 50° on each side; they are read as the limits of the snow, since cos 1.8α is 0 there.

  S_m_2:
    title: {uk: Граничне навантаження за варіантом 2 на завітряній половині, en: Limit load in variant 2 on the leeward half}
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
    title: {uk: Граничне навантаження за варіантом 2 на навітряній половині, en: Limit load in variant 2 on the windward half}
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

  L_snow:
    title: {uk: Ширина засніженої частини в плані (нахил до 50°), en: Plan width of the part that holds snow (slopes up to 50°)}
    clause: "8.7"
    scheme: "Ж.2"
    unit: m
    applies: given(f)
    expr: min(2 * R * sin(50[deg]), L)

  mu:
    title: {uk: Більший з коефіцієнтів форми в цій точці, en: The greater shape factor at this point}
    clause: "8.7"
    scheme: "Ж.2"
    accepts: {min: 0, max: 20}
    expr: max(mu_1, mu_2)

  S_m:
    title: {uk: Граничне розрахункове навантаження в цій точці, en: Limit design load at this point}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.2"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в цій точці, en: Service design load at this point}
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
