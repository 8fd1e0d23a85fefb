title: {uk: Вітер на призматичну споруду, en: Wind on a prismatic structure}
description:
  uk: >-
    Сила вздовж вітру (x) і, для вузького прямокутника під кутом, упоперек нього (y). За beta = 0 розмір b лежить
    упоперек вітру, а l — уздовж.
  en: >-
    The force along the wind (x) and, for a narrow rectangle at an angle, across it (y). At beta = 0, b lies across
    the wind and l along it.
outputs: [C_x, F_m, F_e, C_y, F_m_across, F_e_across, e]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z
  aspect:
    module: dbn_loads.wind_aspect
    with:
      aspect_ratio: max(length, width) / min(length, width)

nodes:
  h:
    title: {uk: Висота верху над землею, en: Height of the top above the ground}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  length:
    title: {uk: Довжина тіла вздовж його осі, en: Length of the body along its axis}
    clause: "9.8"
    scheme: "І.13"
    unit: m
    input: {above: 0, max: 2000}

  section:
    title: {uk: Переріз, en: Cross-section}
    clause: "9.8"
    scheme: "І.13"
    input:
      choices:
        rectangle: {uk: прямокутник, en: rectangle}
        rhombus: {uk: ромб із діагоналями b і l, en: rhombus with diagonals b and l}
        triangle: {uk: правильний трикутник, en: equilateral triangle}
        polygon: {uk: правильний многокутник, en: regular polygon}

  b:
    title:
      uk: Розмір перерізу впоперек вітру; для многокутника — діаметр описаного кола
      en: Section dimension across the wind; for a polygon, the circumscribed diameter
    clause: "9.8"
    scheme: "І.13"
    unit: m
    input: {above: 0, max: 500}

  l:
    title: {uk: Розмір перерізу вздовж вітру, en: Section dimension along the wind}
    clause: "9.8"
    scheme: "І.13"
    unit: m
    input: {above: 0, max: 500}

  beta:
    title: {uk: Кут вітру за ескізами таблиці 3 схеми 13, en: Wind angle by the sketches of table 3 of scheme 13}
    description:
      uk: Для трикутника 0° дає більший опір (вітер на грань), 180° — менший.
      en: For a triangle, 0° gives the greater drag (wind on a face) and 180° the lesser.
    clause: "9.8"
    scheme: "І.13"
    unit: deg
    input: {min: 0, max: 180}

  sides:
    title: {uk: Кількість сторін многокутника, en: Number of sides of the polygon}
    symbol: n
    clause: "9.8"
    scheme: "І.13"
    input: {type: integer, min: 5, max: 12}

  z:
    title: {uk: "Висота, для якої визначають тиск", en: Height at which the pressure is taken}
    description:
      uk: Якщо не задано — верх споруди, де тиск найбільший.
      en: Unless given, the top of the structure, where the pressure is greatest.
    clause: "9.9"
    unit: m
    accepts: {min: 0}
    expr: h

  Re_m:
    title: {uk: Число Рейнольдса за граничного вітру, en: Reynolds number in the limit wind}
    clause: "9.8"
    scheme: "І.13"
    accepts: {above: 0}
    expr: b * wind.unit_Re_m

  Re_e:
    title: {uk: Число Рейнольдса за експлуатаційного вітру, en: Reynolds number in the service wind}
    clause: "9.8"
    scheme: "І.13"
    accepts: {above: 0}
    expr: b * wind.unit_Re_e

  turbulent_m:
    title:
      uk: Коефіцієнти многокутника дано лише для Re > 4·10⁵
      en: A polygon’s coefficients are given only for Re > 4·10⁵
    clause: "9.8"
    scheme: "І.13"
    require: section != "polygon" or Re_m > 4e5
    triggers: [F_m]

  C_x_inf:
    title: {uk: Коефіцієнт лобового опору нескінченної призми, en: Drag coefficient of an endless prism}
    symbol: C_x∞
    clause: "9.8"
    scheme: "І.13"
    accepts: {above: 0, max: 5}
    cases:
      - when: section == "polygon"
        expr: scheme_i_13_table_4(sides)
      - when: section == "rectangle" and beta == 0
        expr: scheme_i_13_rectangle(l / b)
      - when: section == "rectangle" and 40[deg] <= beta <= 50[deg]
        expr: scheme_i_13_oblique_rectangle(l / b)
      - when: section == "rhombus" and beta == 0
        expr: scheme_i_13_rhombus(l / b)
      - when: section == "triangle" and beta == 0
        expr: 2
      - when: section == "triangle" and beta == 180[deg]
        expr: 1.2
      - refuse:
          uk: Таблиця 3 схеми 13 дає лише beta = 0° чи 40–50° для прямокутника, 0° для ромба, 0° чи 180° для трикутника
          en: >-
            Table 3 of scheme 13 gives only beta = 0° or 40–50° for a rectangle, 0° for a rhombus, and 0° or 180° for
            a triangle

  width:
    title:
      uk: Ширина проєкції на площину, перпендикулярну до вітру
      en: Width of the projection on the plane normal to the wind
    clause: "9.8"
    scheme: "І.13"
    unit: m
    accepts: {above: 0}
    cases:
      - when: section == "rectangle"
        expr: b * abs(cos(beta)) + l * sin(beta)
      - expr: b

  C_x:
    title: {uk: Коефіцієнт лобового опору, en: Drag coefficient}
    clause: "9.8"
    scheme: "І.13"
    accepts: {above: 0, max: 5}
    expr: aspect.k * C_x_inf
    warn:
      - code: vortex_shedding
        when: min(h, length) / b > 7 or (section in ["rectangle", "rhombus"] and min(h, length) / l > 7)
        message:
          uk: >-
            Якщо це окрема струнка споруда (h/d > 7), додатково потрібен розрахунок на вихрове збудження за 9.17,
            методу якого норма не дає.
          en: >-
            If this is a slender structure in its own right (h/d > 7), 9.17 also calls for a vortex-shedding analysis,
            for which the norm gives no method.

  F_m:
    title: {uk: Гранична сила вздовж вітру, en: Limit force along the wind}
    clause: "9.4"
    unit: kN
    expr: C_x * wind.q_m * width * length

  F_e:
    title: {uk: Експлуатаційна сила вздовж вітру, en: Service force along the wind}
    clause: "9.5"
    unit: kN
    applies: section != "polygon" or Re_e > 4e5
    expr: C_x * wind.q_e * width * length

  C_y:
    title: {uk: Коефіцієнт поперечної сили, en: Cross-wind coefficient}
    clause: "9.8"
    scheme: "І.13"
    evidence: restored
    note:
      uk: Індекс при «C = 0,75» утрачено; це C_y∞, єдине значення для формули C_y = k·C_y∞.
      en: The subscript of “C = 0,75” is lost; it is C_y∞, the only value for the formula C_y = k·C_y∞.
    applies: section == "rectangle" and 40[deg] <= beta <= 50[deg] and 0.1 <= l / b <= 0.5
    accepts: {above: 0, max: 5}
    expr: aspect.k * 0.75

  F_m_across:
    title: {uk: Гранична сила впоперек вітру, en: Limit force across the wind}
    clause: "9.4"
    unit: kN
    applies: section == "rectangle" and 40[deg] <= beta <= 50[deg] and 0.1 <= l / b <= 0.5
    expr: C_y * wind.q_m * (b * sin(beta) + l * cos(beta)) * length

  F_e_across:
    title: {uk: Експлуатаційна сила впоперек вітру, en: Service force across the wind}
    clause: "9.5"
    unit: kN
    applies: section == "rectangle" and 40[deg] <= beta <= 50[deg] and 0.1 <= l / b <= 0.5
    expr: C_y * wind.q_e * (b * sin(beta) + l * cos(beta)) * length

  e:
    title: {uk: Ексцентриситет рівнодійної, en: Eccentricity of the resultant}
    clause: "9.8"
    scheme: "І.13"
    evidence: restored
    note: {uk: "Надруковано «0,155»: b прочитано як 5.", en: "Printed “0,155”: the b was read as a 5."}
    unit: m
    applies: section == "rectangle" and 40[deg] <= beta <= 50[deg] and 0.1 <= l / b <= 0.5
    expr: 0.15 * b
