title: {uk: "Сніг між поздовжніми ліхтарями, відкритими зверху", en: Snow between open-topped longitudinal lanterns}
description:
  uk: "Схема 3': замети біля стінок двох сусідніх ліхтарів. Зі схеми 8 беруться лише m і довжини заметів, тож її межі для μ тут не діють."
  en: "Scheme 3': the drifts at the walls of two neighbouring lanterns. Only m and the drift lengths come from scheme 8, so its caps on μ are not applied."
outputs: [S_m, S_e, S_p, mu, mu_1, S_m_1, b_1, mu_2, S_m_2, b_2]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1
      alpha: alpha
  between:
    module: dbn_loads.snow_share
    with:
      profile: profile
      alpha: alpha
      rise_ratio: rise_ratio
  left:
    module: dbn_loads.snow_step
    with:
      flat.S_0: flat.S_0
      h: h_1
      mu_0: mu_1
      m_2: m
  right:
    module: dbn_loads.snow_step
    with:
      flat.S_0: flat.S_0
      h: h_2
      mu_0: mu_2
      m_2: m

nodes:
  L:
    title: {uk: Відстань між верхніми кромками ліхтарів, en: Distance between the top edges of the lanterns}
    clause: "8.7"
    scheme: "Ж.3'"
    unit: m
    input: {above: 0, max: 500}

  h_1:
    title: {uk: Висота першого ліхтаря, en: Height of the first lantern}
    clause: "8.7"
    scheme: "Ж.3'"
    unit: m
    input: {above: 0, max: 30}

  h_2:
    title: {uk: Висота другого ліхтаря, en: Height of the second lantern}
    clause: "8.7"
    scheme: "Ж.3'"
    unit: m
    input: {above: 0, max: 30}

  profile:
    title: {uk: Профіль покриття між ліхтарями (або задайте m), en: Profile of the roof between the lanterns (or give m)}
    clause: "8.7"
    scheme: "Ж.3'"
    input:
      choices:
        plane: {uk: плоскі схили, en: plane slopes}
        vault: {uk: склепіння, en: a vault}
        cross_lanterns: {uk: з поперечними ліхтарями, en: with transverse lanterns}

  alpha:
    title: {uk: Кут нахилу покриття між ліхтарями, en: Pitch of the roof between the lanterns}
    clause: "8.7"
    scheme: "Ж.3'"
    unit: deg
    input: {min: 0, max: 90}

  rise_ratio:
    title: {uk: Відношення стріли до прольоту f/L для покриття між ліхтарями, en: "Rise over span, f/L, of the roof between the lanterns"}
    clause: "8.7"
    scheme: "Ж.3'"
    input: {above: 0, max: 1}

  m:
    title: {uk: "Частка снігу, яку переносить вітер", en: Share of the snow that the wind carries}
    clause: "8.7"
    scheme: "Ж.3'"
    accepts: {min: 0.1, max: 0.5}
    expr: between.m

  mu_1:
    title: {uk: Коефіцієнт форми біля першого ліхтаря, en: Shape factor at the first lantern}
    clause: "8.7"
    scheme: "Ж.3'"
    accepts: {min: 0, max: 20}
    expr: 1 + m * (2 + L / h_1)
    evidence: restored
    note:
      uk: Стоїть «1+m 2+£» з індексом 1 у знаменнику; дріб прочитано як L/h1 за будовою формули схеми 8.
      en: The text has '1+m 2+£' with a subscript 1 in the denominator; the fraction is read as L/h1, after the formula of scheme 8.

  S_m_1:
    title: {uk: Граничне навантаження біля першого ліхтаря, en: Limit load at the first lantern}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.3'"
    unit: Pa
    expr: mu_1 * flat.S_m

  b_1:
    title: {uk: Довжина замету біля першого ліхтаря, en: Length of the drift at the first lantern}
    clause: "8.7"
    scheme: "Ж.3'"
    unit: m
    applies: h_1 / 1[m] >= flat.S_0 / 2[kPa]
    expr: left.b_drift

  mu_2:
    title: {uk: Коефіцієнт форми біля другого ліхтаря, en: Shape factor at the second lantern}
    clause: "8.7"
    scheme: "Ж.3'"
    accepts: {min: 0, max: 20}
    expr: 1 + m * (2 + L / h_2)
    evidence: restored
    note:
      uk: Стоїть «1+m 2+£» з індексом 2 у знаменнику; дріб прочитано як L/h2 за будовою формули схеми 8.
      en: The text has '1+m 2+£' with a subscript 2 in the denominator; the fraction is read as L/h2, after the formula of scheme 8.

  S_m_2:
    title: {uk: Граничне навантаження біля другого ліхтаря, en: Limit load at the second lantern}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.3'"
    unit: Pa
    expr: mu_2 * flat.S_m

  b_2:
    title: {uk: Довжина замету біля другого ліхтаря, en: Length of the drift at the second lantern}
    clause: "8.7"
    scheme: "Ж.3'"
    unit: m
    applies: h_2 / 1[m] >= flat.S_0 / 2[kPa]
    expr: right.b_drift

  mu:
    title: {uk: Найбільший коефіцієнт форми, en: Greatest shape factor}
    clause: "8.7"
    scheme: "Ж.3'"
    accepts: {min: 0, max: 20}
    expr: max(mu_1, mu_2)
    warn:
      - code: uncapped
        when: max(mu_1, mu_2) > 4
        message:
          uk: "Схема 3' не обмежує μ, тож межі схеми 8 (4 і 2h/S0) не застосовано; це йде в запас."
          en: "Scheme 3' sets no cap on μ, so those of scheme 8 (4 and 2h/S0) are not applied; this is on the safe side."

  S_m:
    title: {uk: Граничне розрахункове навантаження в найнавантаженішій зоні, en: Limit design load in the heaviest zone}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.3'"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в найнавантаженішій зоні, en: Service design load in the heaviest zone}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.3'"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження в найнавантаженішій зоні, en: Quasi-permanent design load in the heaviest zone}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.3'"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p
