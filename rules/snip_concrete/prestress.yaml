title: {uk: Попереднє напруження та його втрати, en: Prestress and its losses}
description:
  uk: Механічний натяг на упори, важкий бетон, напружена арматура лише внизу. Стиск бетону додатний.
  en: Mechanical pretensioning against abutments, heavy concrete, tendons at the bottom only. Concrete compression is positive.
outputs: [upper_limit, lower_limit, sigma_los1, sigma_los2, sigma_los, P_1, P_2, sigma_sp2, N_bars, P_2_low, P_2_high, transfer]

use:
  section: {module: snip_concrete.section}

nodes:
  sigma_sp:
    title: {uk: Початкове попереднє напруження, en: Initial prestress}
    clause: "1.23"
    unit: MPa
    input: {min: 100, max: 1700}

  l_tendon:
    title: {uk: Відстань між упорами, en: Distance between the abutments}
    clause: "1.25"
    unit: m
    input: {min: 1, max: 250}

  R_bp:
    title: {uk: Передавальна міцність бетону, en: Concrete strength at transfer}
    clause: "2.6"
    unit: MPa
    input: {min: 11, max: 60}

  M_g:
    title: {uk: Нормативний момент від власної ваги під час обтиску, en: Characteristic self-weight moment at transfer}
    clause: "1.25"
    unit: kN*m
    input: {min: 0, max: 100000, default: 0}

  sigma_4:
    title: {uk: Втрати від тертя об відгинальні пристрої, en: Loss by friction at deflectors}
    clause: "1.25"
    table: "5"
    unit: MPa
    input: {min: 0, max: 400, default: 0}

  sigma_5:
    title:
      uk: Втрати від деформації сталевої форми, якщо упори на ній
      en: Loss by the steel mould's strain, where it carries the abutments
    clause: "1.25"
    table: "5"
    unit: MPa
    input: {min: 0, max: 200, default: 0}

  has_tendons:
    title: {uk: Задайте площу напруженої арматури A_sp, en: "Give the area of the tendons, A_sp"}
    clause: "1.23"
    require: section.A_sp > 0
    triggers: [P_1, P_2]

  p:
    title: {uk: Допустиме відхилення напруження, en: Tolerance on the prestress}
    clause: "1.23"
    unit: MPa
    accepts: {min: 0, max: 400}
    expr: 0.05 * sigma_sp

  upper_limit:
    title: {uk: Верхня межа напруження, en: Upper limit of the prestress}
    clause: "1.23"
    formula: "1"
    check: sigma_sp + p <= section.rebar.R_s_ser

  lower_limit:
    title: {uk: Нижня межа напруження, en: Lower limit of the prestress}
    clause: "1.23"
    formula: "1"
    check: sigma_sp - p >= 0.3 * section.rebar.R_s_ser

  sigma_1:
    title: {uk: Втрати від релаксації, en: Loss by relaxation}
    clause: "1.25"
    table: "5"
    unit: MPa
    accepts: {min: 0, max: 400}
    cases:
      - when: section.rebar.form == "wire"
        expr: max((0.22 * sigma_sp / section.rebar.R_s_ser - 0.1) * sigma_sp, 0)
      - expr: max(0.1 * sigma_sp - 20[MPa], 0)
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  Delta_t:
    title: {uk: Різниця температур арматури й упорів, en: Temperature difference between tendons and abutments}
    clause: "1.25"
    table: "5"
    unit: K
    accepts: {min: 0, max: 100}
    cases:
      - when: section.concrete.curing == "heat"
        expr: 65[K]
      - expr: 0[K]

  sigma_2:
    title: {uk: Втрати від перепаду температур, en: Loss by the temperature difference}
    clause: "1.25"
    table: "5"
    unit: MPa
    description:
      uk: Множник 1,25 узято для всіх класів; для B45 і вище норма, ймовірно, дозволяє 1.
      en: The factor 1.25 is used for every class; from B45 the norm probably allows 1.
    accepts: {min: 0, max: 150}
    expr: 1.25[MPa] * Delta_t / 1[K]

  Delta_l:
    title: {uk: Зміщення арматури в затискачах, en: Slip in the grips}
    clause: "1.25"
    table: "5"
    unit: mm
    accepts: {min: 0, max: 20}
    expr: 1.25[mm] + 0.15 * section.rebar.d

  sigma_3:
    title: {uk: Втрати від деформації анкерів, en: Loss by anchorage slip}
    clause: "1.25"
    table: "5"
    unit: MPa
    accepts: {min: 0, max: 600}
    expr: section.rebar.E_s * Delta_l / l_tendon

  sigma_sp1:
    title: {uk: Напруження перед обтиском бетону, en: Prestress before transfer}
    clause: "1.25"
    unit: MPa
    expr: sigma_sp - sigma_1 - sigma_2 - sigma_3 - sigma_4 - sigma_5

  left_at_transfer:
    title: {uk: Втрати до обтиску поглинають усе напруження, en: The losses before transfer use up the whole prestress}
    clause: "1.25"
    require: sigma_sp1 > 0

  P_1:
    title: {uk: Зусилля обтиску під час передавання, en: Prestressing force at transfer}
    clause: "1.28"
    formula: "8"
    unit: kN
    accepts: {above: 0}
    expr: section.A_sp * sigma_sp1

  e_0p:
    title: {uk: Ексцентриситет зусилля обтиску, en: Eccentricity of the prestressing force}
    clause: "1.28"
    unit: cm
    accepts: {min: 0, max: 400}
    expr: section.y_0 - section.a_p

  tendons_below:
    title: {uk: Напружена арматура має лежати не вище за центр ваги, en: The tendons must not lie above the centroid}
    clause: "1.28"
    require: e_0p >= 0

  sigma_bp:
    title: {uk: Напруження бетону на рівні напруженої арматури, en: Concrete stress at the tendons}
    clause: "1.28"
    unit: MPa
    accepts: {min: -10, max: 60}
    expr: P_1 / section.A_red + (P_1 * e_0p - M_g) * e_0p / section.I_red

  level:
    title: {uk: Рівень обтиску бетону, en: Level of precompression}
    clause: "1.25"
    accepts: {min: 0, max: 1.5}
    expr: max(sigma_bp, 0) / R_bp

  sigma_bp_edge:
    title: {uk: Напруження нижньої грані під час обтиску біля торця, en: "Soffit stress at transfer, near the end"}
    clause: "1.29"
    unit: MPa
    description:
      uk: "Момент від власної ваги не враховано: біля торців його немає."
      en: "The self-weight moment is left out: there is none near the ends."
    expr: P_1 / section.A_red + P_1 * e_0p / section.W_red

  transfer_limit:
    title: {uk: Найбільший рівень обтиску, en: Greatest level of precompression}
    clause: "1.29"
    table: "7"
    accepts: {min: 0.5, max: 1}
    expr: 0.75
    description:
      uk: "Значення проєкту. Таблиця норми залежить від виду обтиску й зимової температури: за потреби задайте її значення."
      en: "The project's value. The norm's table depends on the kind of prestress and the winter temperature: give its value where needed."

  transfer:
    title: {uk: Обтиск бетону під час передавання, en: Concrete compression at transfer}
    clause: "1.29"
    check: sigma_bp_edge <= transfer_limit * R_bp

  k_heat:
    title: {uk: Множник повзучості за умовами тверднення, en: Creep factor for the curing}
    clause: "1.25"
    table: "5"
    cases:
      - when: section.concrete.curing == "heat"
        expr: 0.85
      - expr: 1

  alpha_6:
    title: {uk: Межа лінійної швидкоплинної повзучості, en: Limit of linear rapid creep}
    clause: "1.25"
    table: "5"
    expr: min(0.25 + 0.025 * R_bp / 1[MPa], 0.8)
    evidence: unverified
    note:
      uk: Проєкт дає лише верхню межу 0,8; формулу відтворено із загального знання норми.
      en: The project gives only the cap of 0.8; the formula is from general knowledge of the norm.

  sigma_6:
    title: {uk: Втрати від швидкоплинної повзучості, en: Loss by rapid creep}
    clause: "1.25"
    table: "5"
    unit: MPa
    accepts: {min: 0, max: 200}
    cases:
      - when: level <= alpha_6
        expr: k_heat * 40[MPa] * level
      - expr: k_heat * (40[MPa] * alpha_6 + 85[MPa] * clamp(5.25 - 0.185 * R_bp / 1[MPa], 1.1, 2.5) * (level - alpha_6))
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  sigma_los1:
    title: {uk: Перші втрати, en: First losses}
    clause: "1.25"
    unit: MPa
    accepts: {min: 0, max: 1000}
    expr: sigma_1 + sigma_2 + sigma_3 + sigma_4 + sigma_5 + sigma_6

  sigma_8:
    title: {uk: Втрати від усадки, en: Loss by shrinkage}
    clause: "1.25"
    table: "5"
    unit: MPa
    accepts: {min: 0, max: 120}
    expr: table_5(section.concrete.concrete_class, section.concrete.curing)
    warn:
      - code: two_readings
        when: not given(sigma_8) and section.concrete.curing == "heat" and section.concrete.concrete_class not in ["B40", "B45", "B50"]
        message:
          uk: Для бетону до B35 з тепловою обробкою взято 40 МПа, як у проєкті; норма, ймовірно, дає 35 МПа. Щоб узяти їх, задайте sigma_8.
          en: For heat-cured concrete up to B35 the project's 40 MPa is used; the norm probably has 35 MPa. Give sigma_8 to use that.

  sigma_9:
    title: {uk: Втрати від повзучості, en: Loss by creep}
    clause: "1.25"
    table: "5"
    unit: MPa
    accepts: {min: 0, max: 400}
    cases:
      - when: level <= 0.75
        expr: k_heat * 150[MPa] * level
      - expr: k_heat * 300[MPa] * (level - 0.375)
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  sigma_los2:
    title: {uk: Другі втрати, en: Second losses}
    clause: "1.25"
    unit: MPa
    accepts: {min: 0, max: 600}
    expr: sigma_8 + sigma_9

  sigma_los:
    title: {uk: Повні втрати, en: Total losses}
    clause: "1.25"
    unit: MPa
    accepts: {min: 100, max: 1500}
    cases:
      - when: sigma_los1 + sigma_los2 >= 100[MPa]
        expr: sigma_los1 + sigma_los2
      - expr: 100[MPa]
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  sigma_sp2:
    title: {uk: Напруження після всіх втрат, en: Prestress after all losses}
    clause: "1.25"
    unit: MPa
    expr: sigma_sp - sigma_los

  left_in_service:
    title: {uk: Втрати поглинають усе напруження, en: The losses use up the whole prestress}
    clause: "1.25"
    require: sigma_sp2 > 0

  P_2:
    title: {uk: Зусилля в напруженій арматурі після всіх втрат, en: Force in the tendons after all losses}
    clause: "1.28"
    formula: "8"
    unit: kN
    accepts: {above: 0}
    expr: section.A_sp * sigma_sp2

  Delta_gamma_sp:
    title: {uk: Похибка механічного натягу, en: Inaccuracy of mechanical tensioning}
    clause: "1.27"
    accepts: {min: 0, max: 0.5}
    expr: 0.1

  N_bars:
    title:
      uk: Частина обтиску, яку через усадку й повзучість перебирає ненапружена арматура
      en: Part of the prestress that shrinkage and creep pass to the ordinary bars
    clause: "1.28"
    formula: "8"
    unit: kN
    accepts: {min: 0}
    cases:
      - when: section.A_s + section.A_sc == 0
        expr: 0
      - expr: (sigma_6 + sigma_8 + sigma_9) * section.A_s + sigma_8 * section.A_sc
        evidence: unverified
        note:
          uk: Проєкт цим нехтує; відтворено із загального знання норми, без повзучості на рівні верхньої арматури.
          en: The project neglects this; it is from general knowledge of the norm, without creep at the top bars.

  P_2_low:
    title: {uk: "Зусилля обтиску, коли воно сприятливе", en: Prestressing force where it helps}
    clause: "1.27"
    formula: "6"
    unit: kN
    expr: max((1 - Delta_gamma_sp) * P_2 - N_bars, 0)

  P_2_high:
    title: {uk: "Зусилля обтиску, коли воно несприятливе", en: Prestressing force where it harms}
    clause: "1.27"
    formula: "6"
    unit: kN
    expr: (1 + Delta_gamma_sp) * P_2
