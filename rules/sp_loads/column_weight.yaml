title: {uk: Постійні навантаження на колону, en: Permanent loads on a column}
description:
  uk: Ексцентриситети відлічують від осі верхньої частини колони, додатні — всередину прольоту, тож для зовнішньої стіни e_wall від'ємний. Моменти G·e прикладені відносно цієї осі; це не згинальні моменти рами.
  en: Eccentricities run from the axis of the column's upper part and are positive into the span, so e_wall is negative for an outside wall. The moments G·e are applied about that axis; they are not the frame's bending moments.
outputs: [G_upper, G_lower, G_wall, M_lower, M_wall, M_roof, N_permanent, M_permanent]

use:
  responsibility:
    module: sp_loads.responsibility

nodes:
  H:
    title: {uk: Висота колони, en: Height of the column}
    clause: "лекція: колони"
    unit: m
    input: {above: 0, max: 60}

  B:
    title: {uk: Ширина вантажної площі, en: Tributary width}
    clause: "лекція: колони"
    unit: m
    input: {above: 0, max: 36}

  G_upper_n:
    title:
      uk: Нормативна вага верхньої частини або всієї колони сталого перерізу
      en: Characteristic weight of the upper part, or of a whole uniform column
    clause: "лекція: колони"
    unit: kN
    input: {above: 0, max: 2000}

  G_lower_n:
    title: {uk: Нормативна вага нижньої частини ступінчастої колони, en: Characteristic weight of a stepped column's lower part}
    clause: "лекція: колони"
    unit: kN
    input: {min: 0, max: 2000, default: 0}

  e_lower:
    title: {uk: Ексцентриситет осі нижньої частини, en: Eccentricity of the lower part's axis}
    clause: "лекція: колони"
    unit: m
    input: {min: -3, max: 3}

  gamma_f_column:
    title: {uk: "Коефіцієнт надійності для ваги колони (1,05 для сталі)", en: Load factor for the column's weight (1.05 for steel)}
    clause: "лекція: колони"
    input: {min: 0.9, max: 1.5}

  wall:
    title: {uk: Тип стіни, en: Type of wall}
    clause: "лекція: колони"
    input:
      choices:
        hung: {uk: навісна, en: hung on the columns}
        self_supporting: {uk: самонесуча, en: self-supporting}
        load_bearing: {uk: несуча, en: load-bearing}

  g_wall_n:
    title: {uk: Нормативна вага одиниці площі стіни, en: Characteristic weight per unit of wall area}
    clause: "лекція: колони"
    unit: kPa
    input: {min: 0, max: 15}

  gamma_f_wall:
    title: {uk: Коефіцієнт надійності для ваги стіни, en: Load factor for the wall's weight}
    clause: "лекція: колони"
    input: {min: 0.9, max: 1.5}

  e_wall:
    title: {uk: Ексцентриситет осі стіни (назовні — від'ємний), en: Eccentricity of the wall's axis (negative outwards)}
    clause: "лекція: колони"
    unit: m
    input: {min: -3, max: 3}
    warn:
      - code: wall_inside
        when: e_wall > 0
        message:
          uk: Додатний e_wall ставить стіну з боку прольоту; для зовнішньої стіни задайте від'ємний.
          en: A positive e_wall puts the wall on the span's side; give a negative one for an outside wall.

  N_roof:
    title: {uk: "Розрахункова реакція покриття, разом із γn", en: "Design reaction of the roof, γn included"}
    clause: "лекція: колони"
    unit: kN
    input: {min: 0, max: 50000}

  e_roof:
    title: {uk: Ексцентриситет обпирання ригеля, en: Eccentricity of the rafter's bearing}
    clause: "лекція: колони"
    unit: m
    input: {min: -3, max: 3}

  G_upper:
    title: {uk: Розрахункова вага верхньої частини, en: Design weight of the upper part}
    clause: "лекція: колони"
    unit: kN
    expr: G_upper_n * gamma_f_column * responsibility.gamma_n

  G_lower:
    title: {uk: Розрахункова вага нижньої частини, en: Design weight of the lower part}
    clause: "лекція: колони"
    unit: kN
    expr: G_lower_n * gamma_f_column * responsibility.gamma_n

  G_wall:
    title: {uk: Розрахункова вага стіни в межах висоти колони, en: Design weight of the wall over the column's height}
    clause: "лекція: колони"
    unit: kN
    accepts: {min: 0}
    cases:
      - when: wall == "hung"
        expr: g_wall_n * H * B * gamma_f_wall * responsibility.gamma_n
      - expr: 0

  M_lower:
    title: {uk: Момент від ваги нижньої частини, en: Moment from the lower part's weight}
    clause: "лекція: колони"
    unit: kN*m
    cases:
      - when: G_lower == 0
        expr: 0
      - expr: G_lower * e_lower

  M_wall:
    title: {uk: Момент від ваги стіни, en: Moment from the wall's weight}
    clause: "лекція: колони"
    unit: kN*m
    cases:
      - when: G_wall == 0
        expr: 0
      - expr: G_wall * e_wall

  M_roof:
    title: {uk: Момент від реакції покриття, en: Moment from the roof's reaction}
    clause: "лекція: колони"
    unit: kN*m
    expr: N_roof * e_roof

  N_permanent:
    title: {uk: "Сума ваги колони, стіни й покриття", en: "Sum of the weights of column, wall and roof"}
    clause: "лекція: колони"
    unit: kN
    expr: G_upper + G_lower + G_wall + N_roof

  M_permanent:
    title: {uk: Сума їхніх моментів, en: Sum of their moments}
    clause: "лекція: колони"
    unit: kN*m
    expr: M_lower + M_wall + M_roof
