title: {uk: Вітровий тиск, en: Wind pressure}
description:
  uk: >-
    Розрахункові значення вітрового тиску на висоті z за відомого аеродинамічного коефіцієнта. Додатний тиск
    спрямований до поверхні, від’ємний — від неї.
  en: >-
    Design wind pressures at height z for a known aerodynamic coefficient. A positive pressure acts towards the
    surface, a negative one away from it.
outputs: [W_m, W_e]

use:
  site:
    module: dbn_loads.site
  life:
    module: dbn_loads.service_life
  relief:
    module: dbn_loads.wind_relief

nodes:
  z:
    title: {uk: Висота над поверхнею землі, en: Height above the ground}
    clause: "9.9"
    unit: m
    input: {min: 0}

  terrain:
    title: {uk: Тип місцевості з боку вітру, en: Terrain type upwind}
    description:
      uk: >-
        Визначають для кожного напрямку вітру на відстані 30 висот споруди (2 км для споруд від 60 м). За сумніву
        беруть тип із більшим C_h.
      en: >-
        Judged for each wind direction over 30 times the structure’s height (2 km from a height of 60 m). In doubt,
        take the type with the greater C_h.
    clause: "9.9"
    input:
      choices:
        I: {uk: "море, озеро або гола рівнина щонайменше на 3 км", en: "sea, lake or bare plain for at least 3 km"}
        II: {uk: "село: паркани, невеликі будівлі, дерева", en: "countryside with fences, small buildings and trees"}
        III: {uk: "передмістя, промислова зона, великий ліс", en: "suburb, industrial estate or large forest"}
        IV:
          uk: місто, де будівлі, у середньому вищі за 15 м, займають від 15 % площі
          en: town at least 15% covered by buildings that average over 15 m

  period:
    title: {uk: Найбільший період власних коливань, en: Longest natural period of vibration}
    symbol: T_1
    description:
      uk: За Зміною № 1 межа 0,25 с відділяє жорсткі споруди від гнучких, для яких C_h більший, а C_d знімають з графіків.
      en: Under Amendment 1, 0.25 s parts stiff structures from flexible ones, whose C_h is greater and whose C_d comes from charts.
    clause: "9.9"
    unit: s
    input: {above: 0, max: 30}

  altitude:
    title: {uk: Висота майданчика над рівнем моря, en: Altitude of the site above sea level}
    symbol: H
    clause: "9.10"
    unit: m
    input: {min: -50, max: 2100}
    warn:
      - code: metres_expected
        when: 0.5[m] < altitude <= 2.1[m]
        message:
          uk: "Висоту altitude задають у метрах, хоча формула норм бере кілометри: для гір пишіть 800 або 0,8 км."
          en: "The altitude is in metres, though the norm's formula takes kilometres: for a mountain site write 800 or 0.8 km."

  C_aer:
    title: {uk: Аеродинамічний коефіцієнт, en: Aerodynamic coefficient}
    description:
      uk: За додатком І (модулі wind_*), а для інших форм — з довідників чи випробувань.
      en: From annex І (the wind_* modules); for other shapes, from handbooks or tests.
    clause: "9.8"
    input: {min: -5, max: 5}

  T:
    title: {uk: Середній період повторюваності, en: Mean return period}
    description:
      uk: Замість нього можна задати строк експлуатації T_ef або вид споруди facility, за потреби з імовірністю P.
      en: Instead you may give the service life T_ef or the kind of structure, facility, with a probability P if one is set.
    clause: "9.14"
    unit: year
    input: {min: 5, max: 500}

  P:
    title:
      uk: Імовірність неперевищення граничного значення за термін експлуатації
      en: Probability that the limit value is not exceeded in the service life
    clause: "9.14"
    input: {min: 0.37, max: 0.99}

  eta:
    title:
      uk: Частка часу, коли дозволено порушувати умови другого граничного стану
      en: Share of time for which serviceability limits may be exceeded
    description: {uk: "0,02 дозволено для масового будівництва.", en: 0.02 is allowed for mass construction.}
    clause: "9.15"
    input: {min: 0.002, max: 0.1, default: 0.02}

  S:
    title:
      uk: Коефіцієнт положення на схилі (рисунок 9.3) чи пагорбі (рисунок 9.4)
      en: Position factor on a slope (figure 9.3) or a hill (figure 9.4)
    description:
      uk: Ефективну довжину схилу L_e для графіків дає модуль wind_relief.
      en: The wind_relief module gives the effective slope length L_e for the charts.
    clause: "9.11"
    figure: "9.3"
    covers: {figures: ["9.4"]}
    input: {min: 0, max: 1}

  C_dir:
    title: {uk: Коефіцієнт напрямку, en: Direction factor}
    clause: "9.12"
    input: {min: 0.5, max: 1.5, default: 1}
    warn:
      - code: needs_justification
        when: C_dir != 1
        message:
          uk: C_dir, відмінний від 1, потребує статистичного обґрунтування і можливий лише на відкритій рівнині.
          en: A C_dir other than 1 needs wind statistics to justify it, and holds only on open flat ground.

  cladding_area:
    title:
      uk: Площа огороджувальної конструкції, міцність якої перевіряють (0 — не огородження)
      en: Area of the cladding element checked for strength (0 if it is not cladding)
    clause: "9.13"
    unit: m^2
    input: {min: 0, max: 100000, default: 0}

  height_in_scope:
    title:
      uk: Розділ 9 поширюється на споруди заввишки до 200 м; вищі потребують спеціального динамічного розрахунку
      en: Section 9 covers structures up to 200 m high; taller ones need a special dynamic analysis
    clause: "9.1"
    require: not given(z) or z <= 200[m]
    triggers: [z, C_h]

  simple_shapes:
    title: {uk: Лише прості форми, en: Simple shapes only}
    clause: "9.1"
    provision:
      uk: >-
        Вантові й висячі покриття, оболонки, антенні полотна, сталеві ґратчасті щогли та башти потребують окремого
        динамічного розрахунку на пульсації, а за потреби — випробувань в аеродинамічній трубі.
      en: >-
        Cable and suspended roofs, shells, antenna curtains and steel lattice masts and towers need their own dynamic
        analysis for gusts, and wind-tunnel tests where necessary.

  design_values:
    title: {uk: Види розрахункових значень, en: Kinds of design value}
    clause: "9.2"
    provision:
      uk: Вітер — змінне навантаження; для нього є граничне та експлуатаційне значення.
      en: Wind is a variable load with a limit value and a service value.

  K_p:
    title: {uk: Множник до терміну експлуатації, en: Multiplier of the service life}
    clause: "9.14"
    table: "9.2"
    accepts: {min: 1, max: 100}
    expr: table_9_2(P)

  T_life:
    title: {uk: Період повторюваності за строком експлуатації, en: Return period from the service life}
    symbol: T
    clause: "9.14"
    unit: year
    cases:
      - when: given(P) or given(K_p)
        expr: life.T_ef * K_p
        formula: "9.6"
      - title: {uk: Період повторюваності для масового будівництва, en: Return period for mass construction}
        expr: life.T_ef

  gamma_fm:
    title: {uk: Коефіцієнт надійності за граничним значенням, en: Load factor for the limit value}
    clause: "9.14"
    table: "9.1"
    accepts: {above: 0, max: 3}
    cases:
      - when: not (given(life.T_ef) or given(life.facility) or given(P) or given(K_p) or given(T_life))
        expr: table_9_1(T)
      - when: given(T)
        code: ambiguous
        refuse:
          uk: Задайте або період T, або строк експлуатації (T_ef чи facility, з імовірністю P), але не обидва
          en: Give either the period T or the service life (T_ef or facility, with the probability P), not both
      - expr: table_9_1(T_life)

  gamma_fe:
    title: {uk: Коефіцієнт надійності за експлуатаційним значенням, en: Load factor for the service value}
    clause: "9.15"
    table: "9.3"
    accepts: {above: 0, max: 1}
    expr: table_9_3(eta)

  W_0:
    title: {uk: Характеристичне значення вітрового тиску, en: Characteristic wind pressure}
    clause: "9.6"
    covers: {figures: ["9.1"]}
    unit: Pa
    accepts: {min: 100, max: 3000}
    expr: site.W_0

  C_h:
    title: {uk: Коефіцієнт висоти споруди, en: Height factor}
    clause: "9.9"
    accepts: {above: 0, max: 6}
    cases:
      - ask:
          uk: Зніміть C_h з рисунка 9.2 за висотою z і типом місцевості
          en: Read C_h from figure 9.2 by height z and terrain type
        figure: "9.2"

  C_alt:
    title: {uk: Коефіцієнт географічної висоти, en: Altitude factor}
    description:
      uk: Якщо W_0 отримано зі спостережень на самому майданчику, задайте C_alt = 1.
      en: Where W_0 comes from observations at the site itself, give C_alt = 1.
    clause: "9.10"
    formula: "9.4"
    accepts: {min: 1, max: 8}
    cases:
      - when: altitude > 0.5[km]
        expr: 4 * altitude / 1[km] - 1
      - expr: 1

  S_has_a_slope:
    title:
      uk: "S діє лише разом з ухилом: задайте slope або hill_height і L_u"
      en: "S acts only with a slope: give slope, or hill_height and L_u"
    clause: "9.11"
    require: not given(S) or given(relief.slope) or given(relief.hill_height)
    triggers: [relief.slope]
    code: bad_value

  C_rel:
    title: {uk: Коефіцієнт рельєфу, en: Relief factor}
    clause: "9.11"
    formula: "9.5"
    accepts: {min: 1, max: 2}
    cases:
      - when: relief.slope < 0.05 or not relief.on_slope
        expr: 1
      - when: relief.slope <= 0.3
        expr: 1 + 2 * S * relief.slope
      - expr: 1 + 0.6 * S
        evidence: restored
        note:
          uk: У тексті стоїть «1 + 0,6». З множником S рядок збігається з попереднім при φ = 0,3.
          en: The text has “1 + 0,6”. With the factor S this line meets the previous one at φ = 0.3.

  direction_on_open_ground:
    title:
      uk: C_dir може відрізнятися від 1 лише на відкритій рівнині (місцевість I чи II без пагорбів)
      en: C_dir may differ from 1 only on open flat ground (terrain I or II, with no hill)
    clause: "9.12"
    require: C_dir == 1 or (terrain in ["I", "II"] and C_rel == 1)
    triggers: [C_dir]

  C_d:
    title: {uk: Коефіцієнт динамічності, en: Dynamic factor}
    description:
      uk: >-
        Рисунки: 9.5 — кам’яні будівлі та залізобетонний каркас, 9.6 — сталевий каркас, 9.7 — сталебетонний, 9.8 і 9.9
        — сталеві труби без футерівки та з нею, 9.10 — залізобетонні труби. Між кривими беруть ліву.
      en: >-
        Figures: 9.5 masonry and concrete frames, 9.6 steel frames, 9.7 composite frames, 9.8 and 9.9 unlined and
        lined steel stacks, 9.10 concrete stacks. Between curves, take the left one.
    clause: "9.13"
    covers: {figures: ["9.6", "9.7", "9.8", "9.9", "9.10"]}
    accepts: {min: 0.5, max: 3}
    cases:
      - ask:
          uk: Зніміть C_d з рисунків 9.5–9.10 за типом і розмірами споруди
          en: Read C_d from figures 9.5–9.10 by the type and size of the structure
        figure: "9.5"

  no_dynamic_analysis:
    title:
      uk: При C_d понад 1,2 потрібен спеціальний динамічний розрахунок
      en: A C_d above 1.2 calls for a special dynamic analysis
    clause: "9.13"
    require: C_d <= 1.2

  small_cladding:
    title:
      uk: "Для огородження площею до 36 м² C_d не може бути меншим за 1: задайте C_d = 1"
      en: "Cladding under 36 m² takes no C_d below 1: give C_d = 1"
    clause: "9.13"
    require: C_d >= 1 or cladding_area == 0 or cladding_area >= 36[m^2]
    triggers: [C_d]

  C:
    title: {uk: Зведений коефіцієнт, en: Overall factor}
    clause: "9.7"
    formula: "9.3"
    accepts: {min: -100, max: 100}
    expr: C_aer * C_h * C_alt * C_rel * C_dir * C_d

  W_m:
    title: {uk: Граничне розрахункове значення вітрового тиску, en: Limit design wind pressure}
    clause: "9.4"
    formula: "9.1"
    unit: Pa
    expr: gamma_fm * W_0 * C

  W_e:
    title: {uk: Експлуатаційне розрахункове значення вітрового тиску, en: Service design wind pressure}
    clause: "9.5"
    formula: "9.2"
    unit: Pa
    expr: gamma_fe * W_0 * C

  C_site:
    title: {uk: Добуток коефіцієнтів без аеродинамічного, en: Product of the factors but the aerodynamic one}
    description:
      uk: Схеми додатка І множать q_m і q_e на власні коефіцієнти.
      en: The schemes of annex І multiply q_m and q_e by their own coefficients.
    clause: "9.7"
    formula: "9.3"
    accepts: {above: 0, max: 100}
    expr: C_h * C_alt * C_rel * C_dir * C_d

  q_m:
    title: {uk: Граничний тиск при C_aer = 1, en: Limit pressure at C_aer = 1}
    clause: "9.4"
    formula: "9.1"
    unit: Pa
    accepts: {above: 0}
    expr: gamma_fm * W_0 * C_site

  q_e:
    title: {uk: Експлуатаційний тиск при C_aer = 1, en: Service pressure at C_aer = 1}
    clause: "9.5"
    formula: "9.2"
    unit: Pa
    accepts: {above: 0}
    expr: gamma_fe * W_0 * C_site

  unit_Re_m:
    title:
      uk: Число Рейнольдса на метр діаметра за граничного вітру
      en: Reynolds number per metre of diameter in the limit wind
    symbol: Re_1m
    clause: "9.8"
    scheme: "І.12а"
    evidence: restored
    note:
      uk: >-
        Формулу пошкоджено: зникли d, корінь і показник степеня, а на місці C_h стоїть k(z). Відновлено за переліком
        позначень під нею; 0,88·10⁵·√W0 — це швидкість вітру, поділена на кінематичну в’язкість повітря.
      en: >-
        The formula has lost d, the root and the exponent, and has k(z) for C_h. It is restored from the list of
        symbols below it; 0.88·10⁵·√W0 is the wind speed over the kinematic viscosity of air.
    unit: 1/m
    expr: 0.88 * sqrt(W_0 / 1[Pa] * C_h * gamma_fm) * 1e5 / 1[m]

  unit_Re_e:
    title:
      uk: Число Рейнольдса на метр діаметра за експлуатаційного вітру
      en: Reynolds number per metre of diameter in the service wind
    symbol: Re_1e
    clause: "9.8"
    scheme: "І.12а"
    evidence: restored
    note:
      uk: >-
        Формулу пошкоджено: зникли d, корінь і показник степеня, а на місці C_h стоїть k(z). Відновлено за переліком
        позначень під нею; 0,88·10⁵·√W0 — це швидкість вітру, поділена на кінематичну в’язкість повітря.
      en: >-
        The formula has lost d, the root and the exponent, and has k(z) for C_h. It is restored from the list of
        symbols below it; 0.88·10⁵·√W0 is the wind speed over the kinematic viscosity of air.
    unit: 1/m
    expr: 0.88 * sqrt(W_0 / 1[Pa] * C_h * gamma_fe) * 1e5 / 1[m]
