title: {uk: Сніг на покритті між двома перепадами висот, en: Snow on a roof between two steps}
description:
  uk: "Схема 9: мішок біля кожної стіни рахується окремо за схемою 8. Індекси 1 і 2 означають верхні покриття та їхні перепади, 3 — нижнє покриття між ними."
  en: "Scheme 9: the drift at each wall is found separately by scheme 8. Subscripts 1 and 2 are the upper roofs and their steps, 3 is the lower roof between them."
outputs: [S_m, S_e, S_p, mu, variant, mu_1, S_m_1, b_1, mu_2, S_m_2, b_2, mu_between, S_m_between, b_3, mu_1_prime, S_m_1_prime, mu_2_prime, S_m_2_prime, mu_wall_1, S_m_wall_1, mu_wall_2, S_m_wall_2]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1
      alpha: alpha_3
  upper_1:
    module: dbn_loads.snow_share
    with:
      profile: profile_1
      alpha: alpha_1
      rise_ratio: rise_ratio_1
  upper_2:
    module: dbn_loads.snow_share
    with:
      profile: profile_2
      alpha: alpha_2
      rise_ratio: rise_ratio_2
  lower:
    module: dbn_loads.snow_share
    with:
      profile: profile_3
      alpha: alpha_3
      rise_ratio: rise_ratio_3
      a: a
      beta: beta
      phi: phi
  left:
    module: dbn_loads.snow_step
    with:
      flat.S_0: flat.S_0
      h: h_1
      L_1: L_1
      L_2: L_3
      m_1: m_1
      m_2: m_3
      canopy: False
  right:
    module: dbn_loads.snow_step
    with:
      flat.S_0: flat.S_0
      h: h_2
      L_1: L_2
      L_2: L_3
      m_1: m_2
      m_2: m_3
      canopy: False

nodes:
  h_1:
    title: {uk: Висота першого перепаду, en: Height of the first step}
    clause: "8.7"
    scheme: "Ж.9"
    unit: m
    input: {above: 0, max: 200}

  L_1:
    title: {uk: Довжина першого верхнього покриття, en: Length of the first upper roof}
    clause: "8.7"
    scheme: "Ж.9"
    unit: m
    input: {above: 0, max: 1000}

  h_2:
    title: {uk: Висота другого перепаду, en: Height of the second step}
    clause: "8.7"
    scheme: "Ж.9"
    unit: m
    input: {above: 0, max: 200}

  L_2:
    title: {uk: Довжина другого верхнього покриття, en: Length of the second upper roof}
    clause: "8.7"
    scheme: "Ж.9"
    unit: m
    input: {above: 0, max: 1000}

  L_3:
    title: {uk: Довжина нижнього покриття між перепадами, en: Length of the lower roof between the steps}
    clause: "8.7"
    scheme: "Ж.9"
    unit: m
    input: {above: 0, max: 1000}

  profile_1:
    title: {uk: Профіль першого верхнього покриття (або задайте m_1), en: Profile of the first upper roof (or give m_1)}
    clause: "8.7"
    scheme: "Ж.9"
    input:
      choices:
        plane: {uk: плоскі схили, en: plane slopes}
        vault: {uk: склепіння, en: a vault}
        cross_lanterns: {uk: з поперечними ліхтарями, en: with transverse lanterns}

  alpha_1:
    title: {uk: Кут нахилу першого верхнього покриття, en: Pitch of the first upper roof}
    clause: "8.7"
    scheme: "Ж.9"
    unit: deg
    input: {min: 0, max: 90}

  rise_ratio_1:
    title: {uk: Відношення стріли до прольоту f/L для першого верхнього покриття, en: "Rise over span, f/L, of the first upper roof"}
    clause: "8.7"
    scheme: "Ж.9"
    input: {above: 0, max: 1}

  profile_2:
    title: {uk: Профіль другого верхнього покриття (або задайте m_2), en: Profile of the second upper roof (or give m_2)}
    clause: "8.7"
    scheme: "Ж.9"
    input:
      choices:
        plane: {uk: плоскі схили, en: plane slopes}
        vault: {uk: склепіння, en: a vault}
        cross_lanterns: {uk: з поперечними ліхтарями, en: with transverse lanterns}

  alpha_2:
    title: {uk: Кут нахилу другого верхнього покриття, en: Pitch of the second upper roof}
    clause: "8.7"
    scheme: "Ж.9"
    unit: deg
    input: {min: 0, max: 90}

  rise_ratio_2:
    title: {uk: Відношення стріли до прольоту f/L для другого верхнього покриття, en: "Rise over span, f/L, of the second upper roof"}
    clause: "8.7"
    scheme: "Ж.9"
    input: {above: 0, max: 1}

  profile_3:
    title: {uk: Профіль нижнього покриття (або задайте m_3), en: Profile of the lower roof (or give m_3)}
    clause: "8.7"
    scheme: "Ж.9"
    input:
      choices:
        plane: {uk: плоскі схили, en: plane slopes}
        vault: {uk: склепіння, en: a vault}
        cross_lanterns: {uk: з поперечними ліхтарями, en: with transverse lanterns}

  alpha_3:
    title: {uk: Кут нахилу нижнього покриття, en: Pitch of the lower roof}
    clause: "8.7"
    scheme: "Ж.9"
    unit: deg
    input: {min: 0, max: 90}

  rise_ratio_3:
    title: {uk: Відношення стріли до прольоту f/L для нижнього покриття, en: "Rise over span, f/L, of the lower roof"}
    clause: "8.7"
    scheme: "Ж.9"
    input: {above: 0, max: 1}

  a:
    title: {uk: Ширина нижнього покриття вздовж перепаду, en: Width of the lower roof along the step}
    clause: "8.7"
    scheme: "Ж.9"
    unit: m
    input: {above: 0, max: 1000}

  beta:
    title:
      uk: Ухил вузького нижнього покриття від перепаду; зворотний — від'ємний
      en: Slope of a narrow lower roof away from the step; negative if reversed
    clause: "8.7"
    scheme: "Ж.9"
    unit: deg
    input: {min: -90, max: 90}

  phi:
    title: {uk: Поперечний ухил вузького нижнього покриття, en: Cross slope of a narrow lower roof}
    clause: "8.7"
    scheme: "Ж.9"
    unit: deg
    input: {min: 0, max: 90}

  m_1:
    title: {uk: "Частка снігу, перенесеного з першого верхнього покриття", en: Share of the snow carried from the first upper roof}
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0, max: 0.5}
    expr: upper_1.m

  m_2:
    title: {uk: "Частка снігу, перенесеного з другого верхнього покриття", en: Share of the snow carried from the second upper roof}
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0, max: 0.5}
    expr: upper_2.m

  m_3:
    title: {uk: "Частка снігу, перенесеного нижнім покриттям", en: Share of the snow carried along the lower roof}
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0.1, max: 0.5}
    expr: lower.m_lower

  mu_1:
    title: {uk: Коефіцієнт форми мішка біля першого перепаду, en: Shape factor of the drift at the first step}
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0, max: 20}
    expr: left.mu

  S_m_1:
    title: {uk: Граничне навантаження мішка біля першого перепаду, en: Limit load of the drift at the first step}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.9"
    unit: Pa
    expr: mu_1 * flat.S_m

  b_1:
    title: {uk: Довжина мішка біля першого перепаду, en: Length of the drift at the first step}
    clause: "8.7"
    scheme: "Ж.9"
    unit: m
    accepts: {min: 0, max: 100}
    expr: left.b

  mu_2:
    title: {uk: Коефіцієнт форми мішка біля другого перепаду, en: Shape factor of the drift at the second step}
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0, max: 20}
    expr: right.mu

  S_m_2:
    title: {uk: Граничне навантаження мішка біля другого перепаду, en: Limit load of the drift at the second step}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.9"
    unit: Pa
    expr: mu_2 * flat.S_m

  b_2:
    title: {uk: Довжина мішка біля другого перепаду, en: Length of the drift at the second step}
    clause: "8.7"
    scheme: "Ж.9"
    unit: m
    accepts: {min: 0, max: 100}
    expr: right.b

  variant:
    title: {uk: "Варіант схеми (2, коли мішки перекриваються)", en: Variant of the scheme (2 when the drifts overlap)}
    clause: "8.7"
    scheme: "Ж.9"
    cases:
      - when: L_3 < b_1 + b_2 and b_1 > 0 and b_2 > 0
        expr: 2
      - expr: 1

  mu_between:
    title: {uk: Коефіцієнт форми між мішками (варіант 1), en: Shape factor between the drifts (variant 1)}
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0, max: 20}
    applies: variant == 1
    expr: min(left.mu_1, right.mu_1)

  S_m_between:
    title: {uk: Граничне навантаження між мішками (варіант 1), en: Limit load between the drifts (variant 1)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.9"
    unit: Pa
    applies: variant == 1
    expr: mu_between * flat.S_m

  b_3:
    title: {uk: Довжина перекриття мішків, en: Length over which the drifts overlap}
    clause: "8.7"
    scheme: "Ж.9"
    unit: m
    applies: variant == 2
    expr: b_1 + b_2 - L_3

  mu_1_prime:
    title: {uk: "Коефіцієнт форми першого мішка там, де закінчується інший", en: Shape factor of the first drift where the other one ends}
    description:
      uk: Коли b_2 > L_3, ця точка лежить за стіною, і діє mu_wall_1.
      en: When b_2 > L_3 this point lies beyond the wall, and mu_wall_1 holds.
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0, max: 20}
    applies: variant == 2
    expr: (mu_1 + 2 * m_3 - 1) * b_3 / b_1 + 1 - 2 * m_3

  S_m_1_prime:
    title: {uk: "Граничне навантаження першого мішка там, де закінчується інший", en: Limit load of the first drift where the other one ends}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.9"
    unit: Pa
    applies: variant == 2 and b_2 <= L_3
    expr: mu_1_prime * flat.S_m

  mu_2_prime:
    title: {uk: "Коефіцієнт форми другого мішка там, де закінчується інший", en: Shape factor of the second drift where the other one ends}
    description:
      uk: Коли b_1 > L_3, ця точка лежить за стіною, і діє mu_wall_2.
      en: When b_1 > L_3 this point lies beyond the wall, and mu_wall_2 holds.
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0, max: 20}
    applies: variant == 2
    expr: (mu_2 + 2 * m_3 - 1) * b_3 / b_2 + 1 - 2 * m_3
    evidence: restored
    note:
      uk: У знаменнику стоїть індекс 1; прочитано b2, бо формула дає ординату другого мішка й дзеркальна до попередньої.
      en: The denominator has the subscript 1; read as b2, since the formula gives an ordinate of the second drift and mirrors the one before.
    warn:
      - code: restored_reading
        when: b_1 != b_2
        message:
          uk: У копії норм μ′2 ділиться на b1; тут узято b2, як вимагає геометрія епюри.
          en: The copy of the norm divides by b1 in μ′2; b2 is used here, as the diagram's geometry demands.

  S_m_2_prime:
    title: {uk: "Граничне навантаження другого мішка там, де закінчується інший", en: Limit load of the second drift where the other one ends}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.9"
    unit: Pa
    applies: variant == 2 and b_1 <= L_3
    expr: mu_2_prime * flat.S_m

  mu_wall_1:
    title:
      uk: Коефіцієнт форми біля стіни першого перепаду з урахуванням обох мішків
      en: Shape factor at the wall of the first step, with both drifts
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0, max: 20}
    cases:
      - when: b_2 <= L_3
        expr: mu_1
      - when: variant == 1
        expr: max(mu_1, mu_2 - (mu_2 + 2 * m_3 - 1) * L_3 / b_2)
      - expr: mu_1 + (mu_2 + 2 * m_3 - 1) * (1 - L_3 / b_2)
        evidence: restored
        note:
          uk: Ескіз утрачено. Формули для μ′ додають один мішок до іншого; тут цю саму пряму обрізано стіною.
          en: The sketch is lost. The formulas for μ′ add one drift to the other; here the same line is cut off at the wall.
        warn:
          - code: drift_reaches_wall
            message:
              uk: Мішок сягає протилежної стіни. Норми цього випадку не описують; мішки додано без обмежень схеми 8, у запас.
              en: A drift reaches the opposite wall. The norm does not describe this case; the drifts are added without the caps of scheme 8, on the safe side.

  S_m_wall_1:
    title:
      uk: Граничне навантаження біля стіни першого перепаду з урахуванням обох мішків
      en: Limit load at the wall of the first step, with both drifts
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.9"
    unit: Pa
    expr: mu_wall_1 * flat.S_m

  mu_wall_2:
    title:
      uk: Коефіцієнт форми біля стіни другого перепаду з урахуванням обох мішків
      en: Shape factor at the wall of the second step, with both drifts
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0, max: 20}
    cases:
      - when: b_1 <= L_3
        expr: mu_2
      - when: variant == 1
        expr: max(mu_2, mu_1 - (mu_1 + 2 * m_3 - 1) * L_3 / b_1)
      - expr: mu_2 + (mu_1 + 2 * m_3 - 1) * (1 - L_3 / b_1)
        evidence: restored
        note:
          uk: Ескіз утрачено. Формули для μ′ додають один мішок до іншого; тут цю саму пряму обрізано стіною.
          en: The sketch is lost. The formulas for μ′ add one drift to the other; here the same line is cut off at the wall.
        warn:
          - code: drift_reaches_wall
            message:
              uk: Мішок сягає протилежної стіни. Норми цього випадку не описують; мішки додано без обмежень схеми 8, у запас.
              en: A drift reaches the opposite wall. The norm does not describe this case; the drifts are added without the caps of scheme 8, on the safe side.

  S_m_wall_2:
    title:
      uk: Граничне навантаження біля стіни другого перепаду з урахуванням обох мішків
      en: Limit load at the wall of the second step, with both drifts
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.9"
    unit: Pa
    expr: mu_wall_2 * flat.S_m

  mu:
    title: {uk: Найбільший коефіцієнт форми, en: Greatest shape factor}
    clause: "8.7"
    scheme: "Ж.9"
    accepts: {min: 0, max: 20}
    expr: max(mu_wall_1, mu_wall_2)

  S_m:
    title: {uk: Граничне розрахункове навантаження в найнавантаженішій зоні, en: Limit design load in the heaviest zone}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.9"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в найнавантаженішій зоні, en: Service design load in the heaviest zone}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.9"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження в найнавантаженішій зоні, en: Quasi-permanent design load in the heaviest zone}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.9"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p
