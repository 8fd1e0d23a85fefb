title: {uk: Снігове навантаження на односхилий чи двосхилий дах, en: Snow load on a monopitch or gable roof}
description:
  uk: >-
    Навантаження на горизонтальну проекцію покриття за схемою 1. S_m, S_e, S_p — рівномірний варіант 1;
    нерівномірні варіанти 2 і 3 наводяться, коли норми їх вимагають, а довжини їхніх зон — коли задано L.
  en: >-
    Loads on the roof's plan area by scheme 1. S_m, S_e and S_p are the uniform variant 1; the uneven
    variants 2 and 3 appear where the norm calls for them, and their zone lengths when L is given.
outputs: [S_m, S_e, S_p, S_m_leeward, S_m_windward, S_m_ridge, S_m_off_ridge, L_half, L_quarter]

use:
  site:
    module: dbn_loads.site
  life:
    module: dbn_loads.service_life

nodes:
  T:
    title: {uk: Середній період повторюваності, en: Mean return period}
    description:
      uk: Замість нього можна задати строк експлуатації T_ef або вид споруди facility, за потреби з імовірністю P.
      en: Instead you may give the service life T_ef or the kind of structure, facility, with a probability P if one is set.
    clause: "8.11"
    unit: year
    input: {min: 1, max: 500}

  alpha:
    title: {uk: Кут нахилу покрівлі, en: Roof pitch}
    clause: "8.7"
    scheme: "Ж.1"
    unit: deg
    input: {min: 0, max: 90}

  altitude:
    title: {uk: Висота майданчика над рівнем моря, en: Altitude of the site above sea level}
    symbol: H
    clause: "8.10"
    unit: m
    input: {min: -50, max: 2100}
    warn:
      - code: metres_expected
        when: 0.5[m] < altitude <= 2.1[m]
        message:
          uk: "Висоту altitude задають у метрах, хоча формула норм бере кілометри: для гір пишіть 800 або 0,8 км."
          en: "The altitude is in metres, though the norm's formula takes kilometres: for a mountain site write 800 or 0.8 km."

  C_e:
    title: {uk: Коефіцієнт режиму експлуатації покрівлі, en: Roof operating regime factor}
    description:
      uk: Береться із завдання на проектування; без даних про очищення чи танення снігу дорівнює 1.
      en: Comes from the design brief; with no data on clearing or melting it is 1.
    clause: "8.9"
    applies: not given(hot_shop) or not hot_shop
    input: {above: 0, max: 2, default: 1}

  eta:
    title: {uk: Частка часу з порушенням умов другого граничного стану, en: Share of time in which serviceability limits may be exceeded}
    description:
      uk: Значення 0,02 дозволено для масового будівництва.
      en: The value 0.02 is allowed for mass construction.
    clause: "8.12"
    input: {min: 0.002, max: 0.1, default: 0.02}

  roof:
    title: {uk: Форма даху, en: Roof shape}
    description:
      uk: Якщо не задано, дах вважається двосхилим, бо для нього варіантів навантаження більше.
      en: Taken as a gable if not given, since that has more load variants.
    clause: "8.7"
    scheme: "Ж.1"
    input:
      choices:
        gable: {uk: двосхилий, en: gable}
        monopitch: {uk: односхилий, en: monopitch}
      default: gable

  walkway:
    title: {uk: На гребені є ходовий місток чи аераційний пристрій, en: The ridge carries a walkway or a ventilator}
    clause: "8.7"
    scheme: "Ж.1"
    input: {type: boolean, default: false}

  L:
    title: {uk: Проліт (лише для довжин зон), en: Span (for zone lengths only)}
    clause: "8.7"
    scheme: "Ж.1"
    unit: m
    input: {above: 0, max: 500}

  hot_shop:
    title:
      uk: Неутеплена покрівля гарячого цеху з відведенням талої води
      en: Uninsulated roof of a hot shop, with meltwater drained
    clause: "8.9"
    input: {type: boolean, default: false}

  P:
    title: {uk: Імовірність неперевищення за строк експлуатації, en: Probability of non-exceedance over the service life}
    description:
      uk: Лише для споруд підвищеної відповідальності, коли її встановлює технічне завдання.
      en: Only for structures of raised importance, where the brief sets it.
    clause: "8.11"
    input: {min: 0.37, max: 0.99}

  S_survey:
    title: {uk: Вага снігового покриву за снігомірними зйомками на майданчику, en: Ground snow load from snow surveys at the site}
    description:
      uk: Необов'язкове значення з повторюваністю раз на 50 років; замінює місто й поправку на висоту.
      en: An optional 50-year value; it replaces the town and the altitude correction.
    clause: "8.5"
    unit: Pa
    input: {min: 100, max: 10000}

  S_0:
    title: {uk: Вага снігового покриву на ґрунті, en: Weight of snow on the ground}
    clause: "8.5"
    unit: Pa
    accepts: {min: 100, max: 10000}
    cases:
      - when: not given(S_survey)
        expr: site.S_0
      - expr: S_survey

  one_ground_load:
    title:
      uk: Задано і S_survey, і S_0; залиште щось одне
      en: Both S_survey and S_0 are given; keep one of them
    clause: "8.5"
    require: not (given(S_survey) and given(S_0))
    triggers: [S_0]
    code: ambiguous

  K_p:
    title: {uk: Множник до строку експлуатації, en: Multiplier of the service life}
    clause: "8.11"
    table: "8.2"
    accepts: {min: 1, max: 99.5}
    expr: table_8_2(P)

  T_life:
    title: {uk: Період повторюваності за строком експлуатації, en: Return period from the service life}
    symbol: T
    clause: "8.11"
    unit: year
    cases:
      - when: given(P) or given(K_p)
        expr: life.T_ef * K_p
      - title: {uk: Період повторюваності для масового будівництва, en: Return period for mass construction}
        expr: life.T_ef

  gamma_fm:
    title: {uk: Коефіцієнт надійності за граничним значенням, en: Load factor for the limit value}
    clause: "8.11"
    table: "8.1"
    accepts: {above: 0, max: 3}
    cases:
      - when: not (given(life.T_ef) or given(life.facility) or given(P) or given(K_p) or given(T_life))
        expr: table_8_1(T)
      - when: given(T)
        code: ambiguous
        refuse:
          uk: Задайте або період T, або строк експлуатації (T_ef чи facility, з імовірністю P), але не обидва
          en: Give either the period T or the service life (T_ef or facility, with the probability P), not both
      - expr: table_8_1(T_life)

  gamma_fe:
    title: {uk: Коефіцієнт надійності за експлуатаційним значенням, en: Load factor for the service value}
    clause: "8.12"
    table: "8.3"
    accepts: {above: 0, max: 2}
    expr: table_8_3(eta)

  mu:
    title: {uk: Коефіцієнт форми покрівлі, en: Roof shape factor}
    clause: "8.7"
    scheme: "Ж.1"
    accepts: {min: 0, max: 6}
    cases:
      - when: alpha <= 25[deg]
        expr: 1
      - when: alpha < 60[deg]
        expr: (60[deg] - alpha) / 35[deg]
      - expr: 0
    warn:
      - code: uneven_snow
        when: not given(mu) and (variant_2 or variant_3)
        message:
          uk: Це рівномірний сніг. Такий дах треба перевірити й на важчий нерівномірний, S_m_leeward чи S_m_ridge.
          en: This is the uniform snow. Such a roof must also be checked for the heavier uneven one, S_m_leeward or S_m_ridge.

  C_alt:
    title: {uk: Коефіцієнт географічної висоти, en: Altitude factor}
    clause: "8.10"
    formula: "8.5"
    accepts: {min: 1, max: 4}
    cases:
      - when: given(S_survey) or altitude < 0.5[km]
        expr: 1
      - expr: 1.4 * altitude / 1[km] + 0.3
        evidence: restored
        note:
          uk: У тексті стоїть «LAH + 0,3»; прочитання 1,4H + 0,3 дає рівно 1 на висоті 0,5 км.
          en: The text has "LAH + 0,3"; the reading 1.4 H + 0.3 gives exactly 1 at 0.5 km.

  C_e_hot:
    title: {uk: Коефіцієнт режиму експлуатації покрівлі гарячого цеху, en: Operating regime factor of a hot shop's roof}
    symbol: C_e
    clause: "8.9"
    applies: hot_shop
    cases:
      - when: given(C_e)
        code: ambiguous
        refuse:
          uk: Задано і C_e, і hot_shop; залиште щось одне
          en: Both C_e and hot_shop are given; keep one of them
      - when: alpha > atan(0.03)
        expr: 0.8
      - refuse:
          uk: Знижка для гарячого цеху діє лише за ухилу понад 3 %; приберіть hot_shop
          en: The hot shop reduction needs a slope above 3%; leave out hot_shop

  C:
    title: {uk: Загальний коефіцієнт, en: Combined factor}
    clause: "8.6"
    formula: "8.4"
    accepts: {min: 0, max: 25}
    cases:
      - when: not given(hot_shop) or not hot_shop
        expr: mu * C_e * C_alt
      - expr: mu * C_e_hot * C_alt

  S_m:
    title: {uk: Граничне розрахункове значення снігового навантаження, en: Limit design snow load}
    clause: "8.2"
    formula: "8.1"
    covers: {clauses: ["8.1"]}
    unit: Pa
    accepts: {min: 0, max: 100000}
    expr: gamma_fm * S_0 * C

  S_e:
    title: {uk: Експлуатаційне розрахункове значення снігового навантаження, en: Service design snow load}
    clause: "8.3"
    formula: "8.2"
    unit: Pa
    accepts: {min: 0, max: 100000}
    expr: gamma_fe * S_0 * C

  S_p:
    title: {uk: Квазіпостійне розрахункове значення снігового навантаження, en: Quasi-permanent design snow load}
    clause: "8.4"
    formula: "8.3"
    unit: Pa
    accepts: {min: 0, max: 100000}
    applies: S_0 >= 400[Pa]   # below this the formula turns negative
    expr: (0.4 * S_0 - 160[Pa]) * C
    evidence: restored
    note:
      uk: У тексті стоїть «(0.48, -5k»; прочитано як (0,4 S0 − S̄) C за поясненням до формули, де S̄ = 160 Па.
      en: The text has "(0.48, -5k"; read as (0.4 S0 − S̄) C from the formula's legend, where S̄ = 160 Pa.

  variant_2:
    title: {uk: Потрібен варіант 2 (сніг перенесено на один схил), en: Variant 2 is required (snow blown to one slope)}
    clause: "8.7"
    scheme: "Ж.1"
    cases:
      - when: given(alpha) or not (given(mu) or given(C))
        expr: 20[deg] <= alpha <= 30[deg] and roof == "gable"
      - title: {uk: Коефіцієнт форми задано не за схемою 1, en: The shape factor is given apart from scheme 1}
        expr: False

  variant_3:
    title: {uk: Потрібен варіант 3 (замет біля гребеня), en: Variant 3 is required (a drift at the ridge)}
    clause: "8.7"
    scheme: "Ж.1"
    cases:
      - when: given(alpha) or not (given(mu) or given(C))
        expr: 10[deg] <= alpha <= 30[deg] and walkway and roof == "gable"
      - title: {uk: Коефіцієнт форми задано не за схемою 1, en: The shape factor is given apart from scheme 1}
        expr: False

  mu_leeward:
    title: {uk: "Варіант 2: коефіцієнт форми завітряного схилу", en: "Variant 2: shape factor of the leeward slope"}
    clause: "8.7"
    scheme: "Ж.1"
    applies: variant_2
    expr: 1.25 * mu

  mu_windward:
    title: {uk: "Варіант 2: коефіцієнт форми навітряного схилу", en: "Variant 2: shape factor of the windward slope"}
    clause: "8.7"
    scheme: "Ж.1"
    applies: variant_2
    expr: 0.75 * mu

  mu_ridge:
    title: {uk: "Варіант 3: коефіцієнт форми на чверті прольоту за гребенем", en: "Variant 3: shape factor on the quarter span behind the ridge"}
    clause: "8.7"
    scheme: "Ж.1"
    applies: variant_3
    expr: 1.4 * mu
    evidence: restored
    note:
      uk: Від ескізу лишилися підписи «14», «06», «08» і довжини 0,5L, 0,25L, 0,25L; прочитано як 0,6μ, 1,4μ, 0,6μ на цих довжинах.
      en: The sketch survives as the labels "14", "06", "08" and the lengths 0.5L, 0.25L, 0.25L; read as 0.6μ, 1.4μ, 0.6μ over those lengths.

  mu_off_ridge:
    title: {uk: "Варіант 3: коефіцієнт форми на решті прольоту", en: "Variant 3: shape factor on the rest of the span"}
    clause: "8.7"
    scheme: "Ж.1"
    applies: variant_3
    expr: 0.6 * mu
    evidence: restored
    note:
      uk: Підписи ескізу «06» і «08» прочитано як 0,6μ обабіч замету.
      en: The sketch's labels "06" and "08" are read as 0.6μ on both sides of the drift.

  S_m_leeward:
    title: {uk: "Варіант 2: граничне навантаження на завітряний схил", en: "Variant 2: limit load on the leeward slope"}
    clause: "8.8"
    scheme: "Ж.1"
    unit: Pa
    applies: variant_2
    expr: S_m * mu_leeward / mu

  S_m_windward:
    title: {uk: "Варіант 2: граничне навантаження на навітряний схил", en: "Variant 2: limit load on the windward slope"}
    clause: "8.8"
    scheme: "Ж.1"
    unit: Pa
    applies: variant_2
    expr: S_m * mu_windward / mu

  S_m_ridge:
    title: {uk: "Варіант 3: граничне навантаження за гребенем", en: "Variant 3: limit load behind the ridge"}
    clause: "8.8"
    scheme: "Ж.1"
    unit: Pa
    applies: variant_3
    expr: S_m * mu_ridge / mu

  S_m_off_ridge:
    title: {uk: "Варіант 3: граничне навантаження на решті прольоту", en: "Variant 3: limit load on the rest of the span"}
    clause: "8.8"
    scheme: "Ж.1"
    unit: Pa
    applies: variant_3
    expr: S_m * mu_off_ridge / mu

  L_half:
    title: {uk: Половина прольоту (зона варіанта 2 і часткового завантаження), en: Half span (zone of variant 2 and of partial loading)}
    clause: "8.7"
    scheme: "Ж.1"
    unit: m
    applies: given(L)
    expr: 0.5 * L

  L_quarter:
    title: {uk: Чверть прольоту (замет варіанта 3 і часткове завантаження), en: Quarter span (drift of variant 3 and partial loading)}
    clause: "8.7"
    scheme: "Ж.1"
    unit: m
    applies: given(L)
    expr: 0.25 * L

  partial_loading:
    title: {uk: Часткове завантаження, en: Partial loading}
    clause: "8.7"
    provision:
      uk: Якщо елементові гірше від снігу на частині даху, перевіряють і сніг на половині чи чверті прольоту, а біля ліхтарів — на смугах завширшки b. За потреби зважають на майбутню добудову.
      en: Where snow on part of the roof is worse for a member, also check it on half or a quarter of the span, or on strips of width b beside lanterns. Allow for a planned extension where it matters.

  local_variants:
    title: {uk: Де враховують замети, en: Where drifts count}
    clause: "8.8"
    provision:
      uk: На замети завжди перевіряють плити, настил і прогони, а ферми, балки й колони — коли замет визначає їхній переріз. Схему можна замінити рівноцінною простішою. Рамам і колонам виробничих будівель досить рівномірного снігу, крім місць перепаду висот.
      en: Slabs, decking and purlins are always checked for drifts; trusses, beams and columns where a drift governs their section. An equivalent simpler pattern may be used. Frames and columns of industrial buildings need only uniform snow, except at steps in height.
