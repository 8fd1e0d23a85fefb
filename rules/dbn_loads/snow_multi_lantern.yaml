title: {uk: Сніг на багатопролітному покритті з поздовжнім ліхтарем, en: Snow on a multi-span roof with a longitudinal lantern}
description:
  uk: "Схема 7: проліт із ліхтарем рахується за схемою 3 (її вхідні дані a, b, h_l, member), решта прольотів — за схемою 5 або 6."
  en: "Scheme 7: the span with the lantern follows scheme 3 (with its inputs a, b, h_l, member), the other spans scheme 5 or 6."
outputs: [S_m, S_e, S_p, mu, lantern.mu_1, S_m_1, lantern.mu_2, S_m_2, lantern.mu_3, S_m_3, lantern.b_l, mu_uniform, S_m_uniform, mu_valley, S_m_valley, S_m_outer, lantern.mu_drift, S_m_drift, lantern.b_drift]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1
      alpha: alpha
  lantern:
    module: dbn_loads.snow_lantern
    with:
      flat.S_0: flat.S_0
      long_slopes: long_spans
      m: m
  gables:
    module: dbn_loads.snow_multi_gable
    with:
      alpha: alpha
  vaults:
    module: dbn_loads.snow_multi_vault
    with:
      f: f
      L: L
      concrete_slab: lantern.member == "slab"

nodes:
  roof:
    title: {uk: Форма прольотів, en: Shape of the spans}
    clause: "8.7"
    scheme: "Ж.7"
    input:
      choices:
        gable: {uk: двосхилі, en: gabled}
        vault: {uk: склепінчасті, en: vaulted}

  L:
    title: {uk: Проліт, en: Span}
    clause: "8.7"
    scheme: "Ж.7"
    unit: m
    input: {above: 0, max: 500}

  alpha:
    title: {uk: Кут нахилу схилів, en: Pitch of the slopes}
    clause: "8.7"
    scheme: "Ж.7"
    unit: deg
    input: {min: 0, max: 90}

  f:
    title: {uk: Стріла склепіння, en: Rise of a vault}
    clause: "8.7"
    scheme: "Ж.7"
    unit: m
    input: {above: 0, max: 100}

  long_spans:
    title: {uk: "Прольоти пологі й довгі, тож потрібен замет за схемою 8", en: "The spans are flat and long, so the drift of scheme 8 is needed"}
    clause: "8.7"
    scheme: "Ж.7"
    cases:
      - when: L <= 48[m]
        expr: False
      - when: roof == "gable"
        expr: alpha <= 15[deg]
      - expr: f / L <= 0.1
    evidence: restored
    note:
      uk: Стоїть «f/2<0,1»; це f/L, як у схемі 6. Копія не розрізняє < і ≤, тож межі включено в запас.
      en: The text has 'f/2<0,1'; it is f/L, as in scheme 6. The copy does not tell < from ≤, so the limits are included, on the safe side.

  m:
    title: {uk: "Частка снігу, яку вітер переносить з пологого покриття", en: Share of the snow that the wind carries off a flat roof}
    clause: "8.7"
    scheme: "Ж.7"
    accepts: {min: 0.1, max: 0.5}
    expr: 0.4

  variant_2:
    title: {uk: Для прольотів без ліхтаря потрібен варіант 2, en: The spans without a lantern need variant 2}
    clause: "8.7"
    scheme: "Ж.7"
    cases:
      - when: roof == "gable"
        expr: gables.variant_2
      - expr: vaults.variant_2

  S_m_1:
    title: {uk: Граничне навантаження на ліхтарі (варіант 1), en: Limit load on the lantern (variant 1)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.7"
    unit: Pa
    expr: lantern.mu_1 * flat.S_m

  S_m_2:
    title: {uk: Граничне навантаження збоку від ліхтаря (варіант 1), en: Limit load beside the lantern (variant 1)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.7"
    unit: Pa
    expr: lantern.mu_2 * flat.S_m

  S_m_3:
    title: {uk: Граничне навантаження біля стінки ліхтаря (варіант 2), en: Limit load at the wall of the lantern (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.7"
    unit: Pa
    expr: lantern.mu_3 * flat.S_m

  mu_uniform:
    title: {uk: Коефіцієнт форми у прольотах без ліхтаря (варіант 1), en: Shape factor in the spans without a lantern (variant 1)}
    clause: "8.7"
    scheme: "Ж.7"
    accepts: {min: 0, max: 20}
    cases:
      - when: roof == "gable"
        expr: gables.mu_uniform
      - expr: vaults.mu_uniform

  S_m_uniform:
    title: {uk: Граничне навантаження у прольотах без ліхтаря (варіант 1), en: Limit load in the spans without a lantern (variant 1)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.7"
    unit: Pa
    expr: mu_uniform * flat.S_m

  mu_valley:
    title: {uk: Коефіцієнт форми біля розжолобка (варіант 2), en: Shape factor at the valley (variant 2)}
    clause: "8.7"
    scheme: "Ж.7"
    accepts: {min: 0, max: 20}
    applies: variant_2
    cases:
      - when: roof == "gable"
        expr: gables.mu_valley
      - expr: vaults.mu_valley

  S_m_valley:
    title: {uk: Граничне навантаження біля розжолобка (варіант 2), en: Limit load at the valley (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.7"
    unit: Pa
    applies: variant_2
    expr: mu_valley * flat.S_m

  S_m_outer:
    title: {uk: Граничне навантаження на зовнішніх схилах (варіант 2), en: Limit load on the outer slopes (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.7"
    unit: Pa
    applies: roof == "gable" and variant_2
    expr: gables.mu_outer * flat.S_m

  S_m_drift:
    title: {uk: Граничне навантаження біля ліхтаря як біля перепаду, en: Limit load at the lantern taken as a step}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.7"
    unit: Pa
    applies: long_spans
    expr: lantern.mu_drift * flat.S_m

  mu:
    title: {uk: Найбільший коефіцієнт форми, en: Greatest shape factor}
    clause: "8.7"
    scheme: "Ж.7"
    accepts: {min: 0, max: 20}
    cases:
      - when: variant_2
        expr: max(lantern.mu, mu_valley)
      - expr: lantern.mu

  S_m:
    title: {uk: Граничне розрахункове навантаження в найнавантаженішій зоні, en: Limit design load in the heaviest zone}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.7"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в найнавантаженішій зоні, en: Service design load in the heaviest zone}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.7"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження в найнавантаженішій зоні, en: Quasi-permanent design load in the heaviest zone}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.7"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p
