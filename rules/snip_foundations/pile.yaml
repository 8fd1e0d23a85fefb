title: {uk: Несуча здатність забивної висячої палі, en: Capacity of a driven friction pile}
description:
  uk: Квадратна паля, забита молотом, на стиск. Глибини відлічують від природної поверхні, шари перелічують згори вниз; замість розрізу можна задати R і список shaft.
  en: A square hammer-driven pile in compression. Depths run from natural ground, layers from the top down; R and the list shaft may be given instead of the log.
outputs: [R, shaft, F_tip, F_shaft, F_d, N_allowed, capacity]

nodes:
  side:
    title: {uk: Сторона перерізу палі, en: Side of the pile}
    clause: "4.2"
    unit: m
    symbol: d
    input: {min: 0.1, max: 0.8}

  head_depth:
    title: {uk: Глибина підошви ростверку, en: Depth of the cap's underside}
    clause: "4.2"
    unit: m
    input: {min: 0, max: 40}

  tip_depth:
    title: {uk: Глибина нижнього кінця палі, en: Depth of the pile's tip}
    clause: "4.2"
    unit: m
    input: {above: 0, max: 100}

  N:
    title: {uk: Розрахункове навантаження на палю, en: Design load on the pile}
    clause: "3.10"
    unit: kN
    input: {min: 0, max: 50000}

  gamma_c:
    title: {uk: Коефіцієнт умов роботи палі, en: Service factor of the pile}
    clause: "4.2"
    input: {min: 0.5, max: 1, default: 1}

  gamma_cR:
    title:
      uk: Коефіцієнт умов роботи ґрунту під кінцем; 1 для забивання молотом
      en: Service factor at the tip; 1 for hammer driving
    clause: "4.2"
    table: "3"
    input: {min: 0.5, max: 1.2, default: 1}

  gamma_cf:
    title:
      uk: Коефіцієнт умов роботи ґрунту на бічній поверхні; 1 для забивання молотом
      en: Service factor on the shaft; 1 for hammer driving
    clause: "4.2"
    table: "3"
    input: {min: 0.3, max: 1, default: 1}

  gamma_k:
    title:
      uk: Коефіцієнт надійності; 1,4 для здатності, визначеної розрахунком
      en: Reliability factor; 1.4 for a calculated capacity
    clause: "3.10"
    input: {min: 1.2, max: 1.75, default: 1.4}

  layers:
    title: {uk: Шари ґрунту згори вниз, en: "Soil layers, from the top down"}
    clause: "4.2"
    input: {type: list, min_items: 1}
    show: [soil, top, bottom]
    each:
      soil:
        title: {uk: Ґрунт; піски середньої щільності, en: Soil; sands are of medium density}
        clause: "4.2"
        input:
          choices:
            gravelly_sand: {uk: пісок гравіюватий, en: gravelly sand}
            coarse_sand: {uk: пісок крупний, en: coarse sand}
            medium_sand: {uk: пісок середньої крупності, en: medium sand}
            fine_sand: {uk: пісок дрібний, en: fine sand}
            silty_sand: {uk: пісок пилуватий, en: silty sand}
            clayey: {uk: "супісок, суглинок або глина", en: "sandy loam, loam or clay"}
            topsoil: {uk: рослинний або насипний шар над палею, en: topsoil or fill above the pile}

      I_L:
        title: {uk: Показник текучості глинистого ґрунту, en: Liquidity index of a clayey soil}
        clause: "4.2"
        input: {min: -2, max: 5}

      bottom:
        title: {uk: Глибина підошви шару, en: Depth of the layer's bottom}
        clause: "4.2"
        unit: m
        input: {above: 0, max: 300}

      top:
        title: {uk: Глибина покрівлі шару, en: Depth of the layer's top}
        clause: "4.2"
        unit: m
        accepts: {min: 0, max: 300}
        expr: prev(bottom, 0)

      in_order:
        title:
          uk: "Шари розрізу layers мають іти згори вниз: bottom глибше за top"
          en: "The layers must run downwards: bottom deeper than top"
        clause: "4.2"
        require: bottom > top

      no_gap:
        title:
          uk: "Розріз layers має пропуск або накладання: top шару не збігається з bottom попереднього"
          en: "The soil log (layers) has a gap or an overlap: a layer's top is not the bottom of the one above"
        clause: "4.2"
        require: top == prev(bottom, 0) or (index == 1 and top <= head_depth)
        triggers: [top]

  log_bottom:
    title: {uk: Глибина розрізу, en: Depth of the log}
    clause: "4.2"
    unit: m
    expr: layers[-1].bottom

  tip_below_head:
    title:
      uk: Кінець палі tip_depth має бути глибше за підошву ростверку head_depth
      en: The tip_depth must be below the head_depth
    clause: "4.2"
    require: tip_depth > head_depth
    triggers: [tip_depth]

  log_reaches_tip:
    title:
      uk: "Розріз layers закінчується вище за кінець палі: доповніть його або вкоротіть палю"
      en: "The soil log (layers) ends above the pile's tip: extend it or shorten the pile"
    clause: "4.2"
    require: log_bottom >= tip_depth
    triggers: [tip_depth]

  A:
    title: {uk: Площа перерізу палі, en: Area of the pile}
    clause: "4.2"
    unit: m^2
    accepts: {min: 0.005, max: 1}
    expr: side**2

  u:
    title: {uk: Периметр палі, en: Perimeter of the pile}
    clause: "4.2"
    unit: m
    accepts: {min: 0.3, max: 4}
    expr: 4 * side

  bearing:
    title: {uk: Шар під кінцем палі; на межі шарів — обидва, en: "The layer at the tip; on a boundary, both"}
    clause: "4.2"
    list: {over: layers, where: top <= tip_depth <= bottom}
    show: [soil, R_layer]
    each:
      R_layer:
        title: {uk: Опір шару під кінцем палі, en: Tip resistance of the layer}
        clause: "4.2"
        table: "1"
        unit: kPa
        cases:
          - when: soil == "topsoil"
            refuse:
              uk: "Кінець палі в рослинному або насипному шарі (topsoil): таблиця 1 його не охоплює"
              en: The tip is in topsoil or fill, which table 1 does not cover
          - when: soil != "clayey"
            expr: table_1_sand(tip_depth, soil)
          - when: 0 <= I_L <= 0.6
            expr: table_1_clay(tip_depth, I_L)
          - when: I_L < 0
            refuse:
              uk: "Таблиця 1 починається з I_L = 0: для твердого ґрунту задайте I_L = 0, що йде в запас, або R"
              en: "Table 1 begins at I_L = 0: for a hard soil give I_L = 0, which is on the safe side, or give R"
          - refuse:
              uk: "Таблиця 1 охоплює глинисті ґрунти з I_L від 0 до 0,6: змініть довжину палі або задайте R"
              en: "Table 1 covers clayey soils with I_L from 0 to 0.6: change the pile's length, or give R"

      entry_min:
        title: {uk: Найменше заглиблення в несучий шар, en: Least entry into the bearing layer}
        description:
          uk: Проєкт бере 1 м. Для міцних ґрунтів норма дозволяє менше.
          en: The project takes 1 m. The norm allows less in strong soils.
        clause: "7.10"
        unit: m
        accepts: {min: 0, max: 5}
        expr: 1[m]

  embedded:
    title: {uk: Паля достатньо заходить у несучий шар, en: The pile enters the bearing layer far enough}
    clause: "7.10"
    expr: all(tip_depth - x.top >= x.entry_min for x in bearing)

  R:
    title: {uk: Розрахунковий опір під кінцем палі, en: Design resistance at the tip}
    clause: "4.2"
    table: "1"
    unit: kPa
    accepts: {min: 0, max: 25000}
    expr: min(x.R_layer for x in bearing)
    # A given R needs no log, so these warnings do not concern it.
    warn:
      - code: shallow_entry
        when: not given(R) and not embedded
        message:
          uk: Паля заходить у несучий шар менш ніж на 1 м; на самій межі шарів узято менший опір.
          en: The pile enters the bearing layer by less than 1 m; on the boundary itself the lower resistance is used.
      - code: thin_bearing_layer
        when: not given(R) and max(x.bottom for x in bearing) < tip_depth + 4 * side
        message:
          uk: "Несучий шар або розріз закінчується ближче за чотири сторони палі під її кінцем: перевірте, чи ґрунт нижче не слабший."
          en: "The bearing layer or the log ends within four pile sides below the tip: make sure that the soil beneath is no weaker."

  shaft:
    title:
      uk: Підшари вздовж палі, до 2 м від верху кожного шару
      en: Sublayers along the pile, up to 2 m from each layer's top
    clause: "4.2"
    list:
      over: layers
      from: max(top, head_depth)
      to: min(bottom, tip_depth)
      step: 2[m]
    show: [h, f]
    each:
      h:
        title: {uk: Товщина підшару, en: Thickness of the sublayer}
        clause: "4.2"
        unit: m
        accepts: {above: 0, max: 100}
        expr: size

      f:
        title: {uk: Розрахунковий опір на бічній поверхні, en: Design resistance on the shaft}
        clause: "4.2"
        table: "2"
        unit: kPa
        accepts: {min: 0, max: 250}
        cases:
          - when: soil == "topsoil"
            refuse:
              uk: "Паля проходить рослинний або насипний шар (topsoil): таблиця 2 його не охоплює. Опустіть head_depth до його підошви"
              en: The pile passes through topsoil or fill, which table 2 does not cover. Lower head_depth to its bottom
          - when: mid < 1[m]
            refuse:
              uk: "Середня глибина підшару менша за 1 м, з якого починається таблиця 2. Щоб знехтувати тертям угорі, збільште head_depth"
              en: A sublayer's mean depth is under 1 m, where table 2 begins. Make head_depth greater to leave out the friction near the surface
          - when: soil == "gravelly_sand"
            expr: table_2_sand(mid, "coarse_sand")
            warn:
              - code: gravelly_shaft
                message:
                  uk: Гравіюватого піску в таблиці 2 немає; із запасом узято опір крупного.
                  en: Table 2 has no gravelly sand; coarse sand is used, on the safe side.
          - when: soil != "clayey"
            expr: table_2_sand(mid, soil)
          - when: I_L <= 1
            expr: table_2_clay(mid, I_L)
          - refuse:
              uk: "Паля проходить текучий ґрунт: таблиця 2 охоплює I_L до 1"
              en: "The pile passes through a fluid soil: table 2 covers I_L up to 1"

  F_tip:
    title: {uk: Опір нижнього кінця, en: Resistance of the tip}
    clause: "4.2"
    formula: "8"
    unit: kN
    accepts: {min: 0}
    expr: gamma_cR * R * A

  F_shaft:
    title: {uk: Опір бічної поверхні, en: Resistance of the shaft}
    clause: "4.2"
    formula: "8"
    unit: kN
    accepts: {min: 0}
    expr: u * gamma_cf * sum(x.f * x.h for x in shaft)

  F_d:
    title: {uk: Несуча здатність палі, en: Capacity of the pile}
    clause: "4.2"
    covers: {clauses: ["ДП 4.1.3"], formulas: ["ДП 4.1.3.1"]}
    formula: "8"
    unit: kN
    accepts: {above: 0, max: 50000}
    expr: gamma_c * (F_tip + F_shaft)

  N_allowed:
    title: {uk: Допустиме навантаження на палю, en: Load allowed on the pile}
    clause: "3.10"
    covers: {formulas: ["ДП 4.1.3.2"]}
    formula: "2"
    unit: kN
    accepts: {above: 0, max: 50000}
    expr: F_d / gamma_k

  capacity:
    title: {uk: Несуча здатність за ґрунтом, en: Capacity of the ground}
    clause: "3.10"
    formula: "2"
    applies: given(N)
    check: N <= N_allowed
