title: {uk: Зусилля в палях куща, en: Forces in the piles of a group}
description:
  uk: Однакові вертикальні палі під жорстким ростверком; x і y відлічують від центра куща вздовж його головних осей. Додатні M_y і H_x довантажують палі з x > 0, M_x і H_y — з y > 0.
  en: Equal vertical piles under a rigid cap; x and y run from the group's centre along its principal axes. Positive M_y and H_x load the piles with x > 0, M_x and H_y those with y > 0.
outputs: [piles, N_d, N_mean, N_max, N_min, mean_load, greatest_load, no_uplift, spacing]

nodes:
  N:
    title: {uk: Розрахункова вертикальна сила на верху ростверку, en: Design vertical force on top of the cap}
    clause: "3.11"
    unit: kN
    input: {min: 0, max: 1000000}

  M_x:
    title: {uk: Розрахунковий момент відносно осі x, en: Design moment about x}
    clause: "3.11"
    unit: kN*m
    input: {min: -1000000, max: 1000000, default: 0}

  M_y:
    title: {uk: Розрахунковий момент відносно осі y, en: Design moment about y}
    clause: "3.11"
    unit: kN*m
    input: {min: -1000000, max: 1000000, default: 0}

  H_x:
    title: {uk: Горизонтальна сила вздовж x, en: Horizontal force along x}
    clause: "3.11"
    unit: kN
    input: {min: -100000, max: 100000, default: 0}

  H_y:
    title: {uk: Горизонтальна сила вздовж y, en: Horizontal force along y}
    clause: "3.11"
    unit: kN
    input: {min: -100000, max: 100000, default: 0}

  h_cap:
    title: {uk: Висота ростверку, en: Height of the cap}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.2"
    unit: m
    input: {min: 0.2, max: 6}

  a_cap:
    title: {uk: Довжина ростверку, en: Length of the cap}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.2"
    unit: m
    input: {min: 0.3, max: 60}

  b_cap:
    title: {uk: Ширина ростверку, en: Width of the cap}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.2"
    unit: m
    input: {min: 0.3, max: 60}

  head_depth:
    title: {uk: Глибина підошви ростверку, en: Depth of the cap's underside}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.2"
    unit: m
    input: {min: 0, max: 40}

  gamma_m:
    title: {uk: Середня питома вага ростверку й ґрунту на ньому, en: Mean unit weight of the cap and the soil on it}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.2"
    unit: kN/m^3
    input: {min: 10, max: 26}

  gamma_f:
    title: {uk: Коефіцієнт надійності для їхньої ваги, en: Load factor on their weight}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.2"
    input: {min: 1, max: 1.4, default: 1.2}

  side:
    title: {uk: Сторона перерізу палі, en: Side of the pile}
    clause: "7.9"
    unit: m
    symbol: d
    input: {min: 0.1, max: 0.8}

  N_allowed:
    title: {uk: Допустиме навантаження на палю, en: Load allowed on one pile}
    clause: "3.10"
    unit: kN
    input: {above: 0, max: 50000}

  wind_or_crane:
    title: {uk: Сполучення містить вітрове або кранове навантаження, en: The combination includes wind or crane loads}
    clause: "3.10"
    input: {type: boolean, default: false}

  piles:
    title: {uk: Палі, en: Piles}
    clause: "7.9"
    input: {type: list, min_items: 2}
    show: [x, y, N_i]
    each:
      x:
        title: {uk: Координата x, en: Coordinate x}
        clause: "3.11"
        unit: m
        input: {min: -30, max: 30}

      y:
        title: {uk: Координата y, en: Coordinate y}
        clause: "3.11"
        unit: m
        input: {min: -30, max: 30}

      N_i:
        title: {uk: Зусилля в палі, en: Force in the pile}
        clause: "3.11"
        covers: {clauses: ["ДП 4.2"], formulas: ["ДП 4.2.1"]}
        formula: "3"
        unit: kN
        expr: N_mean + slope_x * x + slope_y * y

      nearest:
        title: {uk: Відстань до найближчої палі, en: Distance to the nearest pile}
        clause: "7.9"
        unit: m
        expr: min(sqrt((p.x - x)**2 + (p.y - y)**2) for p in piles if p.index != index)

  n:
    title: {uk: Кількість паль, en: Number of piles}
    clause: "3.11"
    expr: count(piles)

  sum_x2:
    title: {uk: Сума квадратів x, en: Sum of x squared}
    clause: "3.11"
    unit: m^2
    expr: sum(p.x**2 for p in piles)

  sum_y2:
    title: {uk: Сума квадратів y, en: Sum of y squared}
    clause: "3.11"
    unit: m^2
    expr: sum(p.y**2 for p in piles)

  centred:
    title:
      uk: Координати piles мають іти від центра куща вздовж його головних осей
      en: The coordinates of piles must run from the group's centre along its principal axes
    clause: "3.11"
    require: abs(mean(p.x for p in piles)) <= 5[mm] and abs(mean(p.y for p in piles)) <= 5[mm] and abs(sum(p.x * p.y for p in piles)) <= 0.005 * sqrt(sum_x2 * sum_y2)
    triggers: [slope_x, slope_y]

  G:
    title: {uk: Нормативна вага ростверку й ґрунту на ньому, en: Characteristic weight of the cap and the soil on it}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.2"
    covers: {formulas: ["ДП 4.2.3"]}
    formula: "4.2.3"
    unit: kN
    accepts: {min: 0, max: 500000}
    expr: gamma_m * a_cap * b_cap * max(head_depth, h_cap)
    evidence: restored
    note:
      uk: Підстановка проєкту змішує щільності з питомою вагою. Узято призму від підошви до поверхні або до верху ростверку, якщо він вище.
      en: The project's substitution mixes densities with unit weights. The prism runs from the underside to the ground, or to the cap's top if that is higher.

  N_d:
    title: {uk: Вертикальна сила на рівні підошви, en: Vertical force at the cap's underside}
    description:
      uk: Проєкт множить на 1,2 усі сили, бо починає з нормативних. Тут N і моменти вже розрахункові.
      en: The project multiplies every force by 1.2, as it starts from characteristic ones. Here N and the moments are design values.
    clause: "3.11"
    covers: {formulas: ["ДП 4.2.2"]}
    unit: kN
    accepts: {min: 0, max: 1000000}
    expr: N + gamma_f * G

  M_xd:
    title: {uk: Момент відносно x на рівні підошви, en: Moment about x at the cap's underside}
    clause: "3.11"
    unit: kN*m
    cases:
      - when: H_y == 0
        expr: M_x
      - expr: M_x + H_y * h_cap

  M_yd:
    title: {uk: Момент відносно y на рівні підошви, en: Moment about y at the cap's underside}
    clause: "3.11"
    covers: {formulas: ["ДП 4.2.4"]}
    unit: kN*m
    cases:
      - when: H_x == 0
        expr: M_y
      - expr: M_y + H_x * h_cap

  slope_x:
    title: {uk: Приріст зусилля вздовж x, en: Growth of the force along x}
    clause: "3.11"
    formula: "3"
    unit: kN/m
    cases:
      - when: M_yd == 0
        expr: 0
      - when: sum_x2 > 0
        expr: M_yd / sum_x2
      - refuse:
          uk: Один ряд паль не сприймає моменту M_y поперек себе осьовими силами
          en: A single row of piles cannot take the moment M_y across it by axial forces

  slope_y:
    title: {uk: Приріст зусилля вздовж y, en: Growth of the force along y}
    clause: "3.11"
    formula: "3"
    unit: kN/m
    cases:
      - when: M_xd == 0
        expr: 0
      - when: sum_y2 > 0
        expr: M_xd / sum_y2
      - refuse:
          uk: Один ряд паль не сприймає моменту M_x поперек себе осьовими силами
          en: A single row of piles cannot take the moment M_x across it by axial forces

  N_mean:
    title: {uk: Середнє зусилля в палі, en: Mean force in a pile}
    clause: "3.11"
    unit: kN
    expr: N_d / n

  N_max:
    title: {uk: Найбільше зусилля в палі, en: Greatest force in a pile}
    clause: "3.11"
    unit: kN
    expr: max(p.N_i for p in piles)
    warn:
      - code: lateral_load
        when: H_x != 0 or H_y != 0
        message:
          uk: Горизонтальну силу враховано лише як момент; опір паль горизонтальному навантаженню перевірте окремо.
          en: The horizontal force counts only as a moment; check the piles' lateral resistance separately.

  N_min:
    title: {uk: Найменше зусилля в палі, en: Least force in a pile}
    clause: "3.11"
    unit: kN
    expr: min(p.N_i for p in piles)

  N_uplift:
    title: {uk: Найменше зусилля за зменшеної ваги ростверку, en: Least force with the cap's weight reduced}
    description:
      uk: Вага утримує палі від висмикування, тому тут її беруть із коефіцієнтом 0,9.
      en: The weight holds the piles down, so here it takes a factor of 0.9.
    norm: ДБН В.1.2-2:2006
    table: "5.1"
    unit: kN
    cases:
      - when: given(N_d)
        expr: N_min
      - expr: N_min - (gamma_f - 0.9) * G / n

  k_edge:
    title: {uk: Дозволене перевантаження крайньої палі, en: Overload allowed on an edge pile}
    clause: "3.10"
    accepts: {min: 1, max: 1.2}
    cases:
      - when: wind_or_crane
        expr: 1.2
      - expr: 1
        evidence: unverified
        note:
          uk: Проєкт дозволяє 1,2 завжди; за загальним знанням норми це лише для вітрових і кранових навантажень.
          en: The project always allows 1.2; from general knowledge of the norm, that is only for wind and crane loads.

  mean_load:
    title: {uk: Середнє навантаження на палю, en: Mean load on a pile}
    clause: "3.10"
    check: N_mean <= N_allowed

  greatest_load:
    title: {uk: Найбільш навантажена паля, en: The most loaded pile}
    clause: "3.10"
    check: N_max <= k_edge * N_allowed

  no_uplift:
    title: {uk: Жодна паля не висмикується, en: No pile is pulled out}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.2"
    check: N_uplift >= 0
    utilisation: (N_mean - N_min) / max(N_mean - N_min + N_uplift, 1[N])

  spacing:
    title: {uk: Відстань між осями паль, en: Distance between pile axes}
    clause: "7.9"
    check: min(p.nearest for p in piles) >= 3 * side
    governs: false
