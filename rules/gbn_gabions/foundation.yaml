title: {uk: Основа стіни за кількох значень її ваги, en: "The ground under a wall, for several values of its weight"}
internal: true
outputs: [K_bearing]

use:
  ground:
    module: gbn_gabions.soil
    with: {soil_kind: base_kind, deposit: base_deposit, limit_state: '"ultimate"', gamma_n: gamma_base_n, phi_n: phi_base_n, c_n: c_base_n}
  capacity:
    module: gbn_gabions.bearing
    each: load_cases
    with:
      phi_d: phi_base_d
      c_d: c_base_d
      gamma_d: gamma_base_favourable
      gamma_above_d: gamma_cover_d
      B: base_width
      z: embedment
      N: N
      T: T
      sigma_v: sigma_v
      k_gamma: k_gamma

nodes:
  base_kind:
    title: {uk: Вид ґрунту основи, en: Kind of foundation soil}
    clause: "6.5.3"
    input:
      choices:
        sand: {uk: пісок, en: sand}
        clay: {uk: глинистий ґрунт, en: clayey soil}

  base_deposit:
    title: {uk: Походження ґрунту основи, en: How the foundation soil was laid}
    clause: "6.5.5"
    input:
      default: natural
      choices:
        natural: {uk: природне залягання, en: in its natural bed}
        fill: {uk: насипний, en: fill}

  gamma_base_n:
    title: {uk: Нормативна питома вага ґрунту основи, en: Characteristic unit weight of the foundation soil}
    clause: "6.5.5"
    unit: kN/m^3
    input: {min: 5, max: 30}

  phi_base_n:
    title: {uk: Нормативний кут тертя ґрунту основи, en: Characteristic friction angle of the foundation soil}
    clause: "6.5.3"
    unit: deg
    input: {min: 0, max: 55}

  c_base_n:
    title: {uk: Нормативне зчеплення ґрунту основи, en: Characteristic cohesion of the foundation soil}
    clause: "6.5.3"
    unit: kPa
    input: {min: 0, max: 500, default: 0}

  embedment:
    title: {uk: Глибина підошви від поверхні перед стіною, en: Depth of the base below the ground in front}
    symbol: z
    clause: "Е"
    unit: m
    input: {min: 0, max: 20, default: 0}

  base_width:
    title: {uk: Ширина підошви, en: Width of the base}
    symbol: B
    unit: m
    input: {above: 0}

  gamma_backfill:
    title: {uk: "Питома вага засипки, коли вона утримує", en: Unit weight of the backfill where it helps}
    unit: kN/m^3
    input: {above: 0}

  uniform:
    title: {uk: Тиск рівномірний на ефективній ширині, en: The pressure is uniform over an effective width}
    clause: "И.3"
    input: {type: boolean}

  gamma_base_d:
    title: {uk: Розрахункова питома вага ґрунту основи, en: Design unit weight of the foundation soil}
    clause: "6.5.5"
    formula: "6.3"
    unit: kN/m^3
    accepts: {min: 5, max: 35}
    expr: ground.gamma_d

  gamma_base_favourable:
    title: {uk: "Питома вага ґрунту основи, коли вона утримує", en: Unit weight of the foundation soil where it helps}
    symbol: gamma_base_fav
    clause: "6.5.5"
    formula: "6.3"
    unit: kN/m^3
    accepts: {min: 3, max: 35}
    expr: gamma_base_d / ground.gamma_f * ground.gamma_f_favourable

  gamma_cover_d:
    title: {uk: "Питома вага ґрунту перед стіною: легший із двох", en: "Unit weight of the soil in front: the lighter of the two"}
    clause: "Е"
    unit: kN/m^3
    accepts: {min: 3, max: 35}
    expr: min(gamma_base_favourable, gamma_backfill)

  phi_base_d:
    title: {uk: Розрахунковий кут тертя ґрунту основи, en: Design friction angle of the foundation soil}
    clause: "6.5.3"
    formula: "6.1"
    unit: deg
    accepts: {min: 0, max: 55}
    expr: ground.phi_d

  c_base_d:
    title: {uk: Розрахункове зчеплення ґрунту основи, en: Design cohesion of the foundation soil}
    clause: "6.5.3"
    formula: "6.1"
    unit: kPa
    accepts: {min: 0, max: 500}
    expr: ground.c_d

  c_sliding:
    title: {uk: "Зчеплення, яке враховано при зсуві по основі", en: Cohesion counted against sliding on the base}
    clause: "6.7.2.1"
    unit: kPa
    warn:
      - code: two_readings
        when: c_base_d > 0
        message:
          uk: >-
            Зчеплення при зсуві не враховано: обов'язковий пункт 6.7.2.1 його виключає, хоча довідкова формула (Г.1)
            містить. Щоб урахувати, задайте c_sliding.
          en: >-
            Cohesion is left out of sliding: the binding clause 6.7.2.1 excludes it, though the informative formula
            (Г.1) has it. Give c_sliding to count it.
    accepts: {min: 0, max: 500}
    expr: 0

  k_gamma:
    title:
      uk: Множник при доданку з вагою ґрунту, спільний для всіх випадків
      en: Multiplier of the weight term, for all load cases
    clause: "Е"
    formula: "Е.5"
    evidence: restored
    note:
      uk: У тексті множника немає, а у формулі Гансена, звідки взято коефіцієнти, стоїть ½.
      en: The text has no multiplier, but Hansen's formula, whose factors these are, has ½.
    warn:
      - code: two_readings
        message:
          uk: >-
            У формулі (Е.5) доданок із Nγ узято з множником ½, що в запас. Щоб рахувати за буквою тексту, задайте
            k_gamma = 1.
          en: The Nγ term of (Е.5) is halved, which is the safe reading. Give k_gamma = 1 to follow the text to the letter.
    accepts: {min: 0.5, max: 1}
    expr: 0.5

  load_cases:
    title: {uk: Випадки завантаження, en: Load cases}
    clause: "6.5.5"
    input: {type: list, min_items: 1}
    each:
      N:
        title: {uk: Нормальна сила, en: Normal force}
        unit: kN/m
        input: {above: 0}

      M:
        title: {uk: Утримувальний момент, en: Holding moment}
        symbol: M_holding
        unit: kN*m/m
        input: {}

      T:
        title: {uk: Сума зсувних сил, en: Total sliding force}
        unit: kN/m
        input: {min: 0}

      M_tip:
        title: {uk: Перекидний момент, en: Overturning moment}
        symbol: M_overturning
        unit: kN*m/m
        input: {min: 0}

      d:
        title: {uk: Відстань від носка до рівнодійної, en: Distance from the toe to the resultant}
        clause: "Е"
        formula: "Е.4"
        unit: m
        expr: (M - M_tip) / N

      e:
        title: {uk: "Ексцентриситет, додатний у бік носка", en: "Eccentricity, positive towards the toe"}
        clause: "И.3"
        formula: "И.5"
        unit: m
        covers: {figures: ["Е.1"]}
        evidence: restored
        note: {uk: Формулу втрачено; вона випливає з (Е.4) і статики., en: The formula is lost; it follows from (Е.4) by statics.}
        expr: base_width / 2 - d

      inside:
        title: {uk: Рівнодійна в межах підошви, en: The resultant is within the base}
        clause: "Е"
        expr: abs(e) < base_width / 2

      sigma_v:
        title: {uk: Найбільше напруження під підошвою, en: Greatest stress under the base}
        clause: "Е"
        formula: "Е.1"
        unit: kPa
        covers: {formulas: ["Е.3", "И.4"]}
        cases:
          - when: not inside
            refuse:
              uk: "Рівнодійна поза підошвою: рівноваги немає. Розширте стіну."
              en: The resultant is outside the base, so nothing balances it. Widen the wall.
          - when: uniform and e >= 0
            clause: "И.3"
            formula: "И.4"
            expr: N / (base_width - 2 * e)
          - when: uniform
            clause: "И.3"
            formula: "И.4"
            warn:
              - code: two_readings
                message:
                  uk: За від'ємного ексцентриситету (И.4) дає основу, ширшу за справжню. У запас узято справжню ширину.
                  en: >-
                    With a negative eccentricity (И.4) gives a base wider than the real one. The real width is taken,
                    which is safe.
            expr: N / base_width
          - when: abs(e) <= base_width / 6
            expr: N / base_width * (1 + 6 * abs(e) / base_width)
          - formula: "Е.3"
            expr: 2 * N / (3 * (base_width / 2 - abs(e)))

      sigma_least:
        title: {uk: Найменше напруження під підошвою, en: Least stress under the base}
        symbol: sigma_min
        clause: "Е"
        formula: "Е.2"
        unit: kPa
        expr: max(N / base_width * (1 - 6 * abs(e) / base_width), 0)

      K_case:
        title: {uk: Коефіцієнт запасу міцності основи, en: Factor against bearing failure}
        clause: "6.7.2.5"
        formula: "6.17"
        cases:
          - when: inside
            expr: capacity.K_bearing
          - expr: 0

  e_max:
    title: {uk: Найбільший за модулем ексцентриситет, en: "Greatest eccentricity, either way"}
    clause: "Е"
    unit: m
    expr: max(abs(x.e) for x in load_cases)

  K_bearing:
    title: {uk: Найменший коефіцієнт запасу міцності основи, en: Least factor against bearing failure}
    clause: "6.7.2.5"
    formula: "6.17"
    expr: min(x.K_case for x in load_cases)
