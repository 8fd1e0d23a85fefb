title: {uk: Сніг на багатопролітному склепінчастому покритті, en: Snow on a multi-span vaulted roof}
description:
  uk: Схема 6 для двох і більше прольотів. Варіант 2 дає ординату в розжолобку; меншу ординату зніміть з ескізу норм і задайте як mu_crown.
  en: Scheme 6, for two or more spans. Variant 2 gives the ordinate at the valley; read the lesser ordinate from the norm's sketch and give it as mu_crown.
outputs: [S_m, S_e, S_p, mu, mu_uniform, S_m_uniform, mu_valley, S_m_valley, S_m_crown, L_half]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1

nodes:
  f:
    title: {uk: Стріла склепіння, en: Rise of a vault}
    clause: "8.7"
    scheme: "Ж.6"
    unit: m
    input: {above: 0, max: 100}

  L:
    title: {uk: Проліт, en: Span}
    clause: "8.7"
    scheme: "Ж.6"
    unit: m
    input: {above: 0, max: 500}

  concrete_slab:
    title: {uk: Розраховують залізобетонну плиту покриття, en: The member is a reinforced concrete roof slab}
    clause: "8.7"
    scheme: "Ж.6"
    input: {type: boolean, default: false}

  mu_crown:
    title:
      uk: Коефіцієнт форми на вершині склепіння за ескізом схеми 6 (варіант 2)
      en: Shape factor at the crown, read from the sketch of scheme 6 (variant 2)
    clause: "8.7"
    scheme: "Ж.6"
    figure: "Ж.6"
    input: {min: 0, max: 1.4}

  variant_2:
    title: {uk: Потрібен варіант 2, en: Variant 2 is required}
    clause: "8.7"
    scheme: "Ж.6"
    expr: f / L > 0.1

  mu_uniform:
    title: {uk: Коефіцієнт форми за рівномірним варіантом 1, en: Shape factor in the uniform variant 1}
    clause: "8.7"
    scheme: "Ж.6"
    accepts: {min: 0, max: 20}
    expr: 1

  S_m_uniform:
    title: {uk: Граничне навантаження за рівномірним варіантом 1, en: Limit load in the uniform variant 1}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.6"
    unit: Pa
    expr: mu_uniform * flat.S_m

  mu_valley:
    title: {uk: Коефіцієнт форми біля розжолобка (варіант 2), en: Shape factor at the valley (variant 2)}
    clause: "8.7"
    scheme: "Ж.6"
    accepts: {min: 0, max: 20}
    applies: variant_2
    cases:
      - when: concrete_slab
        expr: 1.4
      - expr: 2

  S_m_valley:
    title: {uk: Граничне навантаження біля розжолобка (варіант 2), en: Limit load at the valley (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.6"
    unit: Pa
    applies: variant_2
    expr: mu_valley * flat.S_m

  S_m_crown:
    title: {uk: Граничне навантаження на вершині склепіння (варіант 2), en: Limit load at the crown (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.6"
    unit: Pa
    applies: variant_2 and given(mu_crown)
    expr: mu_crown * flat.S_m

  L_half:
    title: {uk: Довжина кожної зони варіанта 2, en: Length of each zone of variant 2}
    clause: "8.7"
    scheme: "Ж.6"
    unit: m
    applies: variant_2
    expr: 0.5 * L

  mu:
    title: {uk: Найбільший коефіцієнт форми, en: Greatest shape factor}
    clause: "8.7"
    scheme: "Ж.6"
    accepts: {min: 0, max: 20}
    cases:
      - when: variant_2
        expr: max(mu_uniform, mu_valley)
      - expr: mu_uniform

  S_m:
    title: {uk: Граничне розрахункове навантаження в найнавантаженішій зоні, en: Limit design load in the heaviest zone}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.6"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в найнавантаженішій зоні, en: Service design load in the heaviest zone}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.6"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження в найнавантаженішій зоні, en: Quasi-permanent design load in the heaviest zone}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.6"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p
