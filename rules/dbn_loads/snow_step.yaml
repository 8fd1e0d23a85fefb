title: {uk: Сніговий мішок біля перепаду висот, en: Snow drift at a step in height}
description:
  uk: "Схема 8: на нижньому покритті коефіцієнт форми спадає лінійно від mu біля стіни до mu_1 на відстані b. Нижнє покриття перевіряють також без мішка, за схемами 1–7. Індекс 1 у вхідних даних означає верхнє покриття, 2 — нижнє."
  en: "Scheme 8: on the lower roof the shape factor falls linearly from mu at the wall to mu_1 at a distance b. The lower roof is also checked without the drift, by schemes 1–7. In the inputs, subscript 1 is the upper roof and 2 the lower."
outputs: [S_m, S_e, S_p, mu, b, variant, mu_1, S_m_1, mu_edge, S_m_edge, mu_x, S_m_x]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1
      alpha: alpha_2
  upper:
    module: dbn_loads.snow_share
    with:
      profile: profile_1
      alpha: alpha_1
      rise_ratio: rise_ratio_1
  lower:
    module: dbn_loads.snow_share
    with:
      profile: profile_2
      alpha: alpha_2
      rise_ratio: rise_ratio_2
      a: a
      beta: beta
      phi: phi

nodes:
  h:
    title:
      uk: Висота перепаду від карниза верхнього покриття до нижньої покрівлі
      en: Height of the step, from the upper eaves to the lower roof
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {above: 0, max: 200}

  L_1:
    title: {uk: Довжина верхнього покриття, en: Length of the upper roof}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {min: 0, max: 1000}

  L_2:
    title: {uk: Довжина нижнього покриття, en: Length of the lower roof}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {above: 0, max: 1000}

  canopy:
    title: {uk: Нижнє покриття є навісом, en: The lower roof is a canopy}
    clause: "8.7"
    scheme: "Ж.8"
    input: {type: boolean}

  profile_1:
    title: {uk: Профіль верхнього покриття (або задайте m_1), en: Profile of the upper roof (or give m_1)}
    clause: "8.7"
    scheme: "Ж.8"
    input:
      choices:
        plane: {uk: плоскі схили, en: plane slopes}
        vault: {uk: склепіння, en: a vault}
        cross_lanterns: {uk: з поперечними ліхтарями, en: with transverse lanterns}

  alpha_1:
    title: {uk: Кут нахилу верхнього покриття, en: Pitch of the upper roof}
    clause: "8.7"
    scheme: "Ж.8"
    unit: deg
    input: {min: 0, max: 90}

  rise_ratio_1:
    title: {uk: Відношення стріли до прольоту f/L для верхнього покриття, en: "Rise over span, f/L, of the upper roof"}
    clause: "8.7"
    scheme: "Ж.8"
    input: {above: 0, max: 1}

  profile_2:
    title: {uk: Профіль нижнього покриття (або задайте m_2), en: Profile of the lower roof (or give m_2)}
    clause: "8.7"
    scheme: "Ж.8"
    input:
      choices:
        plane: {uk: плоскі схили, en: plane slopes}
        vault: {uk: склепіння, en: a vault}
        cross_lanterns: {uk: з поперечними ліхтарями, en: with transverse lanterns}

  alpha_2:
    title: {uk: Кут нахилу нижнього покриття, en: Pitch of the lower roof}
    clause: "8.7"
    scheme: "Ж.8"
    unit: deg
    input: {min: 0, max: 90}

  rise_ratio_2:
    title: {uk: Відношення стріли до прольоту f/L для нижнього покриття, en: "Rise over span, f/L, of the lower roof"}
    clause: "8.7"
    scheme: "Ж.8"
    input: {above: 0, max: 1}

  a:
    title: {uk: Ширина нижнього покриття вздовж перепаду, en: Width of the lower roof along the step}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {above: 0, max: 1000}

  beta:
    title:
      uk: Ухил вузького нижнього покриття від перепаду; зворотний — від'ємний
      en: Slope of a narrow lower roof away from the step; negative if reversed
    clause: "8.7"
    scheme: "Ж.8"
    unit: deg
    input: {min: -90, max: 90}

  phi:
    title: {uk: Поперечний ухил вузького нижнього покриття, en: Cross slope of a narrow lower roof}
    clause: "8.7"
    scheme: "Ж.8"
    unit: deg
    input: {min: 0, max: 90}

  x:
    title: {uk: Відстань від стіни до точки (необов'язково), en: Distance from the wall to a point (optional)}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {min: 0, max: 1000}

  L_1_star:
    title:
      uk: Розмір L1* за ескізом до поздовжнього ліхтаря верхнього покриття, якщо він є
      en: Dimension L1* of the sketch, to a longitudinal lantern of the upper roof, if any
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {above: 0, max: 1000}

  h_l_1:
    title: {uk: "Висота поздовжнього ліхтаря верхнього покриття, якщо він є", en: "Height of a longitudinal lantern of the upper roof, if any"}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {above: 0, max: 30}

  d_1:
    title: {uk: Довжина ділянки перепаду без ліхтарів верхнього покриття, en: Length of the step that is clear of the lanterns of the upper roof}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {min: 0, max: 1000}

  spans_1:
    title: {uk: "Прольоти верхнього покриття, якщо їхні профілі різні", en: "Spans of the upper roof, if their profiles differ"}
    clause: "8.7"
    scheme: "Ж.8"
    input: {type: list, default: []}
    each:
      length:
        title: {uk: Довжина прольоту в зоні перенесення, en: Length of the span within the fetch}
        clause: "8.7"
        scheme: "Ж.8"
        unit: m
        input: {above: 0, max: 1000}
      share:
        title: {uk: Частка m за профілем прольоту, en: Share m for the span's profile}
        clause: "8.7"
        scheme: "Ж.8"
        input: {min: 0.1, max: 0.5}

  L_2_star:
    title:
      uk: Розмір L2* за ескізом до поздовжнього ліхтаря нижнього покриття, якщо він є
      en: Dimension L2* of the sketch, to a longitudinal lantern of the lower roof, if any
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {above: 0, max: 1000}

  h_l_2:
    title: {uk: "Висота поздовжнього ліхтаря нижнього покриття, якщо він є", en: "Height of a longitudinal lantern of the lower roof, if any"}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {above: 0, max: 30}

  d_2:
    title: {uk: Довжина ділянки перепаду без ліхтарів нижнього покриття, en: Length of the step that is clear of the lanterns of the lower roof}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {min: 0, max: 1000}

  spans_2:
    title: {uk: "Прольоти нижнього покриття, якщо їхні профілі різні", en: "Spans of the lower roof, if their profiles differ"}
    clause: "8.7"
    scheme: "Ж.8"
    input: {type: list, default: []}
    each:
      length:
        title: {uk: Довжина прольоту в зоні перенесення, en: Length of the span within the fetch}
        clause: "8.7"
        scheme: "Ж.8"
        unit: m
        input: {above: 0, max: 1000}
      share:
        title: {uk: Частка m за профілем прольоту, en: Share m for the span's profile}
        clause: "8.7"
        scheme: "Ж.8"
        input: {min: 0.1, max: 0.5}

  L_1_fetch:
    title: {uk: "Довжина ділянки верхнього покриття, з якої переноситься сніг", en: Length of the upper roof from which snow is carried}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    accepts: {min: 0, max: 1000}
    cases:
      - when: (given(L_1_star) or given(h_l_1)) and L_1_star > L_1
        code: bad_value
        refuse: {uk: Розмір L_1_star не може перевищувати L_1, en: L_1_star cannot exceed L_1}
      - when: (given(L_1_star) or given(h_l_1)) and d_1 <= 12[m]
        expr: max(L_1_star - 2 * h_l_1, 0)
      - expr: L_1

  m_1:
    title: {uk: "Частка снігу, перенесеного з верхнього покриття", en: Share of the snow carried from the upper roof}
    clause: "8.7"
    scheme: "Ж.8"
    accepts: {min: 0, max: 0.5}
    cases:
      - when: count(spans_1) == 0
        expr: upper.m
      - when: sum(s.length for s in spans_1) != L_1_fetch
        code: bad_value
        refuse:
          uk: Довжини прольотів spans_1 мають давати в сумі довжину ділянки перенесення L_1_fetch
          en: The lengths in spans_1 must add up to the fetch L_1_fetch
      - expr: sum(s.share * s.length for s in spans_1) / L_1_fetch

  L_2_fetch:
    title: {uk: "Довжина ділянки нижнього покриття, з якої переноситься сніг", en: Length of the lower roof from which snow is carried}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    accepts: {min: 0, max: 1000}
    cases:
      - when: (given(L_2_star) or given(h_l_2)) and L_2_star > L_2
        code: bad_value
        refuse: {uk: Розмір L_2_star не може перевищувати L_2, en: L_2_star cannot exceed L_2}
      - when: (given(L_2_star) or given(h_l_2)) and d_2 <= 12[m]
        expr: max(L_2_star - 2 * h_l_2, 0)
      - expr: L_2

  m_2:
    title: {uk: "Частка снігу, перенесеного з нижнього покриття", en: Share of the snow carried from the lower roof}
    clause: "8.7"
    scheme: "Ж.8"
    accepts: {min: 0.1, max: 0.5}
    cases:
      - when: count(spans_2) == 0
        expr: lower.m_lower
      - when: sum(s.length for s in spans_2) != L_2_fetch
        code: bad_value
        refuse:
          uk: Довжини прольотів spans_2 мають давати в сумі довжину ділянки перенесення L_2_fetch
          en: The lengths in spans_2 must add up to the fetch L_2_fetch
      - expr: sum(s.share * s.length for s in spans_2) / L_2_fetch

  drifts:
    title: {uk: Перепад досить високий для снігового мішка, en: The step is high enough for a drift}
    clause: "8.7"
    scheme: "Ж.8"
    expr: h / 1[m] >= flat.S_0 / 2[kPa]
    evidence: restored
    note:
      uk: Дріб у примітці 3 розсипано; прочитано як S0/2, як у схемі 10.
      en: The fraction in note 3 is scattered; read as S0/2, as in scheme 10.

  mu_0:
    title: {uk: Коефіцієнт форми до обмежень, en: Shape factor before its caps}
    clause: "8.7"
    scheme: "Ж.8"
    accepts: {min: 1}
    expr: 1 + (m_1 * L_1_fetch + m_2 * L_2_fetch) / min(h, 8[m])
    evidence: restored
    note:
      uk: "Формулу пошкоджено: стоїть «=t (m L+ mL2)»; відновлено як 1 + (m1 L1 + m2 L2)/h за вцілілими числами й поясненням."
      en: The formula is damaged to '=t (m L+ mL2)'; restored as 1 + (m1 L1 + m2 L2)/h from the surviving numbers and the legend.

  mu_full:
    title: {uk: "Коефіцієнт форми, за якого сніг сягає верху перепаду", en: Shape factor at which the snow reaches the top of the step}
    clause: "8.7"
    scheme: "Ж.8"
    expr: 2 * (h / 1[m]) / (flat.S_0 / 1[kPa])

  mu_max:
    title: {uk: Межа коефіцієнта форми за видом нижнього покриття, en: Cap on the shape factor by the kind of lower roof}
    clause: "8.7"
    scheme: "Ж.8"
    cases:
      - when: canopy
        expr: 6
      - expr: 4

  mu:
    title: {uk: Коефіцієнт форми біля стіни, en: Shape factor at the wall}
    clause: "8.7"
    scheme: "Ж.8"
    accepts: {min: 0, max: 20}
    cases:
      - when: drifts
        expr: min(mu_0, mu_full, mu_max)
      - expr: 1
        warn:
          - code: no_drift
            message:
              uk: "Перепад нижчий за S0/2, мішка немає: наведено рівномірний сніг, а нижнє покриття рахуйте за схемами 1–7."
              en: "The step is lower than S0/2, so there is no drift: uniform snow is shown; design the lower roof by schemes 1–7."

  S_m:
    title: {uk: Граничне розрахункове навантаження біля стіни, en: Limit design load at the wall}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.8"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження біля стіни, en: Service design load at the wall}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.8"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження біля стіни, en: Quasi-permanent design load at the wall}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.8"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p

  b_drift:
    title: {uk: Довжина мішка за його наявності, en: Length of the drift where one forms}
    symbol: b
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    cases:
      - when: mu_0 <= mu_full
        expr: min(2 * h, 16[m])
      - expr: min(2 * h * (mu_0 - 1 + 2 * m_2) / (mu_full - 1 + 2 * m_2), 5 * h, 16[m])
        evidence: restored
        note:
          uk: Формулу розсипано; відновлено як 2h (μ − 1 + 2m2)/(2h/S0 − 1 + 2m2) з μ до обмежень, що зберігає об'єм снігу в мішку.
          en: The formula is scattered; restored as 2h (μ − 1 + 2 m2)/(2h/S0 − 1 + 2 m2) with μ before its caps, which keeps the drift's volume.

  b:
    title: {uk: Довжина зони підвищеного снігу, en: Length of the zone of deeper snow}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    accepts: {min: 0, max: 100}
    cases:
      - when: drifts
        expr: b_drift
      - expr: 0

  variant:
    title: {uk: "Варіант схеми (2, коли мішок довший за нижнє покриття)", en: Variant of the scheme (2 when the drift outruns the lower roof)}
    clause: "8.7"
    scheme: "Ж.8"
    cases:
      - when: b <= L_2
        expr: 1
      - expr: 2

  mu_1:
    title: {uk: Коефіцієнт форми в кінці мішка й за ним, en: Shape factor at the toe of the drift and beyond}
    clause: "8.7"
    scheme: "Ж.8"
    accepts: {min: 0, max: 20}
    cases:
      - when: drifts
        expr: 1 - 2 * m_2
      - expr: 1

  S_m_1:
    title: {uk: Граничне навантаження в кінці мішка й за ним, en: Limit load at the toe of the drift and beyond}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.8"
    unit: Pa
    expr: mu_1 * flat.S_m

  mu_edge:
    title: {uk: Коефіцієнт форми на краю нижнього покриття (варіант 2), en: Shape factor at the edge of the lower roof (variant 2)}
    clause: "8.7"
    scheme: "Ж.8"
    accepts: {min: 0, max: 20}
    applies: variant == 2
    expr: mu - (mu - mu_1) * L_2 / b
    evidence: restored
    note:
      uk: Ескіз варіанта 2 втрачено; епюру завдовжки b обрізано краєм покриття, що дає не менше, ніж спад до μ1 на краю.
      en: The sketch of variant 2 is lost; the diagram of length b is cut off at the roof's edge, which gives no less than a fall to μ1 at the edge.

  S_m_edge:
    title: {uk: Граничне навантаження на краю нижнього покриття (варіант 2), en: Limit load at the edge of the lower roof (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.8"
    unit: Pa
    applies: variant == 2
    expr: mu_edge * flat.S_m

  mu_x:
    title: {uk: Коефіцієнт форми на відстані x від стіни, en: Shape factor at a distance x from the wall}
    clause: "8.7"
    scheme: "Ж.8"
    accepts: {min: 0, max: 20}
    applies: given(x)
    cases:
      - when: x > L_2
        refuse: {uk: Точка x лежить за межами нижнього покриття завдовжки L_2, en: "The point x lies beyond the lower roof, of length L_2"}
      - when: x < b
        expr: mu - (mu - mu_1) * x / b
      - expr: mu_1
    warn:
      - code: uniform_snow_governs
        when: mu_x < 1
        message:
          uk: У цій точці варіант із мішком легший за рівномірний сніг; перевірте нижнє покриття й за схемами 1–7 (dbn_loads.snow).
          en: At this point the drift variant is lighter than uniform snow; also check the lower roof by schemes 1–7 (dbn_loads.snow).

  S_m_x:
    title: {uk: Граничне навантаження на відстані x від стіни, en: Limit load at a distance x from the wall}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.8"
    unit: Pa
    applies: given(x)
    expr: mu_x * flat.S_m

  other_schemes:
    title: {uk: Інші варіанти для обох покриттів, en: Other variants for both roofs}
    clause: "8.7"
    scheme: "Ж.8"
    provision:
      uk: "Верхнє покриття рахують за схемами 1–7. Нижнє перевіряють двічі: за тими самими схемами і з мішком."
      en: The upper roof follows schemes 1–7. The lower one is checked twice, by those schemes and with the drift.
