title: {uk: Сніг на шедовому покритті, en: Snow on a sawtooth roof}
description:
  uk: Схема 4, зокрема для похилого засклення та склепінчастих шедів. У варіанті 2 кожен проліт має важку половину біля розжолобка й легку біля гребеня.
  en: Scheme 4, also for sloping glazing and vaulted teeth. In variant 2 each span has a heavy half at the valley and a light half at the ridge.
outputs: [S_m, S_e, S_p, mu, mu_uniform, S_m_uniform, mu_valley, S_m_valley, mu_ridge, S_m_ridge, L_half]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1

nodes:
  L:
    title: {uk: Проліт (лише для довжин зон), en: Span (for zone lengths only)}
    clause: "8.7"
    scheme: "Ж.4"
    unit: m
    input: {above: 0, max: 500}

  mu_uniform:
    title: {uk: Коефіцієнт форми за рівномірним варіантом 1, en: Shape factor in the uniform variant 1}
    clause: "8.7"
    scheme: "Ж.4"
    accepts: {min: 0, max: 20}
    expr: 1

  S_m_uniform:
    title: {uk: Граничне навантаження за рівномірним варіантом 1, en: Limit load in the uniform variant 1}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.4"
    unit: Pa
    expr: mu_uniform * flat.S_m

  mu_valley:
    title: {uk: Коефіцієнт форми біля розжолобка (варіант 2), en: Shape factor at the valley (variant 2)}
    clause: "8.7"
    scheme: "Ж.4"
    accepts: {min: 0, max: 20}
    expr: 1.4
    evidence: restored
    note: {uk: "На ескізі стоїть «=14»: кому втрачено.", en: The sketch has '=14'; the decimal comma is lost.}

  S_m_valley:
    title: {uk: Граничне навантаження біля розжолобка (варіант 2), en: Limit load at the valley (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.4"
    unit: Pa
    expr: mu_valley * flat.S_m

  mu_ridge:
    title: {uk: Коефіцієнт форми біля гребеня (варіант 2), en: Shape factor at the ridge (variant 2)}
    clause: "8.7"
    scheme: "Ж.4"
    accepts: {min: 0, max: 20}
    expr: 0.6

  S_m_ridge:
    title: {uk: Граничне навантаження біля гребеня (варіант 2), en: Limit load at the ridge (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.4"
    unit: Pa
    expr: mu_ridge * flat.S_m

  L_half:
    title: {uk: Довжина кожної зони варіанта 2, en: Length of each zone of variant 2}
    clause: "8.7"
    scheme: "Ж.4"
    unit: m
    applies: given(L)
    expr: 0.5 * L

  mu:
    title: {uk: Найбільший коефіцієнт форми, en: Greatest shape factor}
    clause: "8.7"
    scheme: "Ж.4"
    accepts: {min: 0, max: 20}
    expr: max(mu_uniform, mu_valley)

  S_m:
    title: {uk: Граничне розрахункове навантаження в найнавантаженішій зоні, en: Limit design load in the heaviest zone}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.4"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в найнавантаженішій зоні, en: Service design load in the heaviest zone}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.4"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження в найнавантаженішій зоні, en: Quasi-permanent design load in the heaviest zone}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.4"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p
