title: {uk: Температурні кліматичні впливи, en: Climatic temperature actions}
description:
  uk: >-
    Зміна середньої температури одношарового елемента (delta_t) і перепад по його перерізу (gradient) у теплу (w) та
    холодну (c) пору року. Характеристичні значення без індексу, граничні з m, експлуатаційні з e, квазіпостійні з p.
  en: >-
    The change of a single-layer member's mean temperature (delta_t) and the difference across its section (gradient),
    in the warm (w) and cold (c) season. Characteristic values have no suffix, limit ones m, service e, quasi-permanent p.
outputs: [
  delta_t_w, delta_t_c, gradient_w, gradient_c,
  delta_t_w_m, delta_t_c_m, gradient_w_m, gradient_c_m,
  delta_t_w_e, delta_t_c_e, gradient_w_e, gradient_c_e,
  delta_t_w_p, delta_t_c_p, gradient_w_p, gradient_c_p,
]

use:
  heating:
    module: dbn_loads.temperature_increments

nodes:
  building:
    title: {uk: Будівля, en: Building}
    clause: "11.4"
    table: "11.1"
    input:
      choices:
        unheated: {uk: "неопалювана без технологічного тепла, відкрита споруда або стадія зведення", en: "unheated with no process heat, an open structure, or under erection"}
        heated: {uk: опалювана, en: heated}
        conditioned: {uk: зі штучним кліматом чи постійним технологічним теплом, en: air-conditioned or with constant process heat}

  sunlit:
    title: {uk: Елемент не захищений від сонця (зокрема зовнішнє огородження), en: The member is open to the sun (as the outer envelope is)}
    clause: "11.4"
    table: "11.1"
    input: {type: boolean}

  industrial:
    title: {uk: "Виробнича будівля: у затінку опалюваної взяти влітку 22 °C", en: "An industrial building: take 22 °C in summer for shaded members if it is heated"}
    clause: "11.5"
    input: {type: boolean, default: false}

  t_ec:
    title: {uk: Середньодобова температура зовнішнього повітря взимку, en: Daily mean outdoor temperature in the cold season}
    clause: "11.5"
    unit: degC
    input: {min: -60, max: 15, default: -20}

  t_iw:
    title: {uk: Температура в приміщенні влітку, en: Indoor temperature in the warm season}
    clause: "11.4"
    unit: degC
    input: {min: -60, max: 100}

  t_ic:
    title: {uk: Температура в приміщенні взимку, en: Indoor temperature in the cold season}
    clause: "11.4"
    unit: degC
    input: {min: -60, max: 100}

  t_0w:
    title: {uk: Температура замикання конструкції в теплу пору, en: Closing temperature of the structure in the warm season}
    clause: "11.7"
    unit: degC
    input: {min: -40, max: 50, default: 15}

  t_0c:
    title: {uk: Температура замикання конструкції в холодну пору, en: Closing temperature of the structure in the cold season}
    clause: "11.7"
    unit: degC
    input: {min: -40, max: 50, default: 0}

  t_ew:
    title: {uk: Середньодобова температура зовнішнього повітря влітку, en: Daily mean outdoor temperature in the warm season}
    clause: "11.5"
    unit: degC
    accepts: {min: 5, max: 50}
    cases:
      - when: building == "heated" and not sunlit and industrial
        expr: 22[degC]
      - expr: 28[degC]

  regime_w:
    title: {uk: Чим визначається температура влітку, en: What sets the temperature in the warm season}
    clause: "11.4"
    table: "11.1"
    cases:
      - when: building == "unheated"
        expr: '"outdoor"'
      - when: building == "conditioned"
        expr: '"indoor"'
      - expr: '"outdoor"'
        evidence: restored
        note:
          uk: >-
            Межі клітинок таблиці 11.1 втрачено: на три стовпці є по дві формули. Опалення влітку не діє, тож опалювану
            будівлю влітку віднесено до першої формули, а взимку до другої. Так само середні температури
            за спорідненою таблицею СП 20.13330 рахує github.com/fine-line/gerlinger.
          en: >-
            Table 11.1 has lost its cell borders, leaving two formulas for three columns. Heating is off in summer, so a
            heated building takes the first formula in summer and the second in winter. The program
            github.com/fine-line/gerlinger reads the mean temperatures of the kindred table of СП 20.13330 the same way.

  t_w:
    title: {uk: Середня температура перерізу влітку, en: Mean temperature of the section in the warm season}
    clause: "11.4"
    table: "11.1"
    unit: degC
    accepts: {min: -60, max: 300}
    cases:
      - when: sunlit and regime_w == "outdoor"
        expr: t_ew + heating.theta_1 + heating.theta_4
      - when: sunlit
        expr: t_iw + 0.6 * (t_ew - t_iw) + heating.theta_2 + heating.theta_4
        evidence: restored
        note: {uk: Перед θ2 зник знак плюс., en: The plus sign before θ2 is lost.}
      - when: regime_w == "outdoor"
        expr: t_ew
      - expr: t_iw

  t_c:
    title: {uk: Середня температура перерізу взимку, en: Mean temperature of the section in the cold season}
    clause: "11.4"
    table: "11.1"
    unit: degC
    accepts: {min: -80, max: 300}
    cases:
      - when: sunlit and building == "unheated"
        expr: t_ec - 0.5 * heating.theta_1
      - when: sunlit
        expr: t_ic + 0.6 * (t_ec - t_ic) - 0.5 * heating.theta_2
        evidence: restored
        note:
          uk: Індекси спотворено; відновлено за формулою для теплої пори. Формула спільна для другого і третього стовпців.
          en: The subscripts are garbled and restored from the warm season's formula. It serves the second and third columns.
      - when: building == "unheated"
        expr: t_ec
      - expr: t_ic

  gradient_w:
    title: {uk: Перепад температури по перерізу влітку, en: Temperature difference across the section in the warm season}
    symbol: vartheta_w
    clause: "11.4"
    table: "11.1"
    covers: {clauses: ["11.2"]}
    unit: K
    cases:
      - when: not sunlit
        expr: 0
      - when: regime_w == "outdoor"
        expr: heating.theta_5
      - expr: 0.8 * (t_ew - t_iw) + heating.theta_3 + heating.theta_5
        evidence: restored
        note:
          uk: Формулу розірвано на два рядки; індекси 3 і 5 уціліли, знак між доданками ні.
          en: The formula is torn over two lines; the subscripts 3 and 5 survive, the sign between the terms does not.

  gradient_c:
    title: {uk: Перепад температури по перерізу взимку, en: Temperature difference across the section in the cold season}
    symbol: vartheta_c
    clause: "11.4"
    table: "11.1"
    unit: K
    cases:
      - when: not sunlit or building == "unheated"
        expr: 0
      - expr: 0.8 * (t_ec - t_ic) - 0.5 * heating.theta_3
        evidence: restored
        note:
          uk: Індекси спотворено; відновлено за формулою для теплої пори.
          en: The subscripts are garbled and restored from the warm season's formula.

  delta_t_w:
    title: {uk: Зміна середньої температури влітку, en: Change of the mean temperature in the warm season}
    symbol: Delta_t_w
    clause: "11.3"
    formula: "11.1"
    covers: {clauses: ["11.2"]}
    unit: K
    expr: t_w - t_0c
    evidence: restored
    note:
      uk: Індекс початкової температури не читається. Узято замикання в протилежну пору року, що дає більшу зміну; так само за СП 20.13330 рахує github.com/fine-line/gerlinger.
      en: The initial temperature's subscript is illegible. Closing in the opposite season is taken, which gives the greater change; github.com/fine-line/gerlinger does the same by СП 20.13330.

  delta_t_c:
    title: {uk: Зміна середньої температури взимку, en: Change of the mean temperature in the cold season}
    symbol: Delta_t_c
    clause: "11.3"
    formula: "11.2"
    unit: K
    expr: t_c - t_0w
    evidence: restored
    note:
      uk: Від формули лишився номер; відновлено за (11.1) і переліком позначень.
      en: Only the formula's number is left; it is restored from (11.1) and the list of symbols.

  gamma_fm:
    title: {uk: Коефіцієнт надійності за граничним значенням, en: Load factor for the limit value}
    clause: "11.8"
    accepts: {min: 1, max: 2}
    expr: 1.1

  delta_t_w_m:
    title: {uk: Гранична зміна температури влітку, en: "Limit change of temperature, warm season"}
    symbol: Delta_t_wm
    clause: "11.8"
    unit: K
    expr: gamma_fm * delta_t_w

  delta_t_c_m:
    title: {uk: Гранична зміна температури взимку, en: "Limit change of temperature, cold season"}
    symbol: Delta_t_cm
    clause: "11.8"
    unit: K
    expr: gamma_fm * delta_t_c

  gradient_w_m:
    title: {uk: Граничний перепад улітку, en: "Limit difference across the section, warm season"}
    symbol: vartheta_wm
    clause: "11.8"
    unit: K
    expr: gamma_fm * gradient_w

  gradient_c_m:
    title: {uk: Граничний перепад узимку, en: "Limit difference across the section, cold season"}
    symbol: vartheta_cm
    clause: "11.8"
    unit: K
    expr: gamma_fm * gradient_c

  delta_t_w_e:
    title: {uk: Експлуатаційна зміна температури влітку, en: "Service change of temperature, warm season"}
    symbol: Delta_t_we
    clause: "11.9"
    unit: K
    expr: delta_t_w

  delta_t_c_e:
    title: {uk: Експлуатаційна зміна температури взимку, en: "Service change of temperature, cold season"}
    symbol: Delta_t_ce
    clause: "11.9"
    unit: K
    expr: delta_t_c

  gradient_w_e:
    title: {uk: Експлуатаційний перепад улітку, en: "Service difference across the section, warm season"}
    symbol: vartheta_we
    clause: "11.9"
    unit: K
    expr: gradient_w

  gradient_c_e:
    title: {uk: Експлуатаційний перепад узимку, en: "Service difference across the section, cold season"}
    symbol: vartheta_ce
    clause: "11.9"
    unit: K
    expr: gradient_c

  # Table 11.1 with every θ at zero. They cannot be had from a value that the user has worked out, hence `applies`.
  delta_t_w_p:
    title: {uk: Квазіпостійна зміна температури влітку, en: "Quasi-permanent change of temperature, warm season"}
    symbol: Delta_t_wp
    clause: "11.1"
    unit: K
    applies: not (given(t_w) or given(delta_t_w))
    cases:
      - when: regime_w == "outdoor"
        expr: t_ew - t_0c
      - when: sunlit
        expr: t_iw + 0.6 * (t_ew - t_iw) - t_0c
      - expr: t_iw - t_0c

  delta_t_c_p:
    title: {uk: Квазіпостійна зміна температури взимку, en: "Quasi-permanent change of temperature, cold season"}
    symbol: Delta_t_cp
    clause: "11.1"
    unit: K
    applies: not (given(t_c) or given(delta_t_c))
    cases:
      - when: building == "unheated"
        expr: t_ec - t_0w
      - when: sunlit
        expr: t_ic + 0.6 * (t_ec - t_ic) - t_0w
      - expr: t_ic - t_0w

  gradient_w_p:
    title: {uk: Квазіпостійний перепад улітку, en: "Quasi-permanent difference across the section, warm season"}
    symbol: vartheta_wp
    clause: "11.1"
    unit: K
    applies: not given(gradient_w)
    cases:
      - when: sunlit and regime_w == "indoor"
        expr: 0.8 * (t_ew - t_iw)
      - expr: 0

  gradient_c_p:
    title: {uk: Квазіпостійний перепад узимку, en: "Quasi-permanent difference across the section, cold season"}
    symbol: vartheta_cp
    clause: "11.1"
    unit: K
    applies: not given(gradient_c)
    cases:
      - when: sunlit and building != "unheated"
        expr: 0.8 * (t_ec - t_ic)
      - expr: 0

  other_members:
    title: {uk: Багатошарові конструкції та виміряні температури, en: Layered members and measured temperatures}
    clause: "11.4"
    provision:
      uk: >-
        Для шарів із різними тепловими властивостями потрібен теплотехнічний розрахунок. Його результати, як і дані про
        нагрів від технології, задають як t_w, t_c, gradient_w і gradient_c.
      en: >-
        Layers that differ thermally need a heat-flow analysis. Give its results, or data on process heating, as t_w,
        t_c, gradient_w and gradient_c.
