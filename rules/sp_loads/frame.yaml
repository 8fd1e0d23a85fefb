title: {uk: Завантаження однопролітної рами, en: Load cases of a single-bay frame}
description:
  uk: "Розрахункові навантаження разом із γn для статичного розрахунку рядової рами: постійне, снігове, кранове й вітрове. Вітер додатний за своїм напрямком; моменти прикладено відносно осі верхньої частини колони, ексцентриситети додатні всередину прольоту."
  en: "Design loads, γn included, for the analysis of an inner frame: permanent, snow, crane and wind. Wind is positive downwind; moments are applied about the axis of the column's upper part, with eccentricities positive into the span."
outputs: [roof_weight.g, N_roof, column, G_runway, M_runway,
          s, s_heavy, s_light, s_walkway_heavy, s_walkway_light, N_snow, M_snow,
          D_max, D_min, M_crane_max, M_crane_min, T,
          q_windward, q_leeward, W]

use:
  responsibility:
    module: sp_loads.responsibility
  roof_weight:
    module: sp_loads.roof_weight
    with: {B: B, responsibility.gamma_n: responsibility.gamma_n}
  column:
    module: sp_loads.column_weight
    with: {H: H, B: B, N_roof: N_roof, responsibility.gamma_n: responsibility.gamma_n}
  crane_beam:
    module: sp_loads.crane_beam
    with: {B: B, responsibility.gamma_n: responsibility.gamma_n}
  snow:
    module: sp_loads.snow
    with: {terrain: terrain, h: h, b: span, length: length}
  wind:
    module: sp_loads.wind
    with: {terrain: terrain, structure: '"single_storey"', surface: '"windward"', h: h, z: h, d: length, a: span, span: span}

nodes:
  span:
    title: {uk: Проліт рами, en: Span of the frame}
    clause: "лекція: рама"
    unit: m
    input: {above: 0, max: 120}

  B:
    title: {uk: Крок рам, en: Frame spacing}
    clause: "лекція: рама"
    unit: m
    input: {above: 0, max: 36}

  length:
    title: {uk: Довжина будівлі, en: Length of the building}
    clause: "лекція: рама"
    unit: m
    input: {above: 0, max: 2000}

  H:
    title: {uk: Висота колони до низу ригеля, en: Column height to the underside of the rafter}
    clause: "лекція: рама"
    unit: m
    input: {above: 0, max: 60}

  h:
    title: {uk: Висота будівлі до верху покриття, en: Height of the building to the top of the roof}
    clause: "лекція: рама"
    unit: m
    input: {above: 0, max: 100}

  terrain:
    title: {uk: Тип місцевості, en: Terrain type}
    clause: "11.1.6"
    input: {key: table_11_2.terrain}

  crane:
    title: {uk: Чи є мостовий кран, en: Whether there is an overhead crane}
    clause: "лекція: рама"
    input: {type: boolean, default: false}

  e_crane:
    title: {uk: Ексцентриситет підкранової балки, en: Eccentricity of the runway beam}
    clause: "лекція: рама"
    unit: m
    input: {min: 0, max: 3}

  D_max:
    title:
      uk: Найбільший розрахунковий тиск кранів на колону, разом із γn
      en: Greatest design crane reaction on a column, γn included
    clause: "лекція: рама"
    unit: kN
    applies: crane
    input: {above: 0, max: 20000}

  D_min:
    title: {uk: Одночасний тиск кранів на протилежну колону, en: Simultaneous crane reaction on the opposite column}
    clause: "лекція: рама"
    unit: kN
    applies: crane
    input: {min: 0, max: 20000}

  T:
    title: {uk: "Розрахункова сила гальмування візка, разом із γn", en: "Design braking force of the trolley, γn included"}
    clause: "лекція: рама"
    unit: kN
    applies: crane
    input: {min: 0, max: 2000}

  roof_above_columns:
    title: {uk: Верх покриття h не може бути нижчим за колону H, en: The top of the roof h cannot be below the column H}
    clause: "лекція: рама"
    code: bad_value
    require: h >= H

  bay_fits:
    title: {uk: Крок рам не може перевищувати довжини будівлі, en: The frame spacing cannot exceed the building's length}
    clause: "лекція: рама"
    code: bad_value
    triggers: [length]
    require: B <= length

  crane_order:
    title: {uk: D_min не може перевищувати D_max, en: D_min cannot exceed D_max}
    clause: "лекція: рама"
    code: bad_value
    triggers: [M_crane_min]
    require: not crane or D_min <= D_max

  N_roof:
    title: {uk: "Постійне: реакція ригеля", en: "Permanent: reaction of the rafter"}
    clause: "лекція: рама"
    unit: kN
    accepts: {min: 0}
    expr: roof_weight.g * span / 2
    warn:
      - code: crane_ignored
        when: not crane and (given(crane_beam.crane_capacity) or given(e_crane) or given(D_max) or given(T))
        message:
          uk: "Задано дані крана, але crane вимкнено: кранові навантаження не враховано."
          en: "Crane data are given but crane is off: no crane load is included."

  G_runway:
    title: {uk: "Постійне: вага підкранової конструкції", en: "Permanent: weight of the crane runway"}
    clause: "лекція: рама"
    unit: kN
    applies: crane
    expr: crane_beam.G_crane_beam

  M_runway:
    title: {uk: "Постійне: момент від ваги підкранової конструкції", en: "Permanent: moment from the runway's weight"}
    clause: "лекція: рама"
    unit: kN*m
    applies: crane
    expr: G_runway * e_crane

  s:
    title: {uk: "Сніг: рівномірне навантаження на ригель", en: "Snow: uniform load on the rafter"}
    clause: "лекція: рама"
    unit: kN/m
    accepts: {min: 0}
    expr: snow.S * B * responsibility.gamma_n

  s_heavy:
    title: {uk: "Сніг, варіант 2: важчий схил", en: "Snow, variant 2: the heavier slope"}
    clause: "лекція: рама"
    unit: kN/m
    applies: snow.uneven
    expr: snow.S_heavy * B * responsibility.gamma_n

  s_light:
    title: {uk: "Сніг, варіант 2: легший схил", en: "Snow, variant 2: the lighter slope"}
    clause: "лекція: рама"
    unit: kN/m
    applies: snow.uneven
    expr: snow.S_light * B * responsibility.gamma_n

  s_walkway_heavy:
    title: {uk: "Сніг, варіант 3: важчі ділянки", en: "Snow, variant 3: the heavier parts"}
    clause: "лекція: рама"
    unit: kN/m
    applies: snow.walkway_variant
    expr: snow.S_walkway_heavy * B * responsibility.gamma_n

  s_walkway_light:
    title: {uk: "Сніг, варіант 3: легші ділянки", en: "Snow, variant 3: the lighter parts"}
    clause: "лекція: рама"
    unit: kN/m
    applies: snow.walkway_variant
    expr: snow.S_walkway_light * B * responsibility.gamma_n

  N_snow:
    title: {uk: "Сніг: більша реакція ригеля за варіантами 1 і 2", en: "Snow: the rafter's greater reaction in variants 1 and 2"}
    clause: "лекція: рама"
    unit: kN
    cases:
      - when: snow.uneven
        expr: (3 * s_heavy + s_light) * span / 8
      - expr: s * span / 2

  M_snow:
    title: {uk: "Сніг: момент від обпирання ригеля", en: "Snow: moment from the rafter's bearing"}
    clause: "лекція: рама"
    unit: kN*m
    expr: N_snow * column.e_roof

  M_crane_max:
    title: {uk: "Кран: момент від найбільшого тиску", en: "Crane: moment from the greatest reaction"}
    clause: "лекція: рама"
    unit: kN*m
    applies: crane
    expr: D_max * e_crane

  M_crane_min:
    title: {uk: "Кран: момент на протилежній колоні", en: "Crane: moment on the opposite column"}
    clause: "лекція: рама"
    unit: kN*m
    applies: crane
    expr: D_min * e_crane

  q_windward:
    title: {uk: "Вітер: навантаження на навітряну колону", en: "Wind: load on the windward column"}
    clause: "лекція: рама"
    unit: kN/m
    expr: wind.w * B * responsibility.gamma_n

  q_leeward:
    title: {uk: "Вітер: навантаження на завітряну колону", en: "Wind: load on the leeward column"}
    clause: "лекція: рама"
    unit: kN/m
    expr: -table_V_2("leeward") / wind.c * q_windward

  W:
    title:
      uk: "Вітер: сила на рівні ригеля від частини будівлі над колонами"
      en: "Wind: force at rafter level from the building above the columns"
    clause: "лекція: рама"
    unit: kN
    expr: (q_windward + q_leeward) * (h - H)
    warn:
      - code: roof_wind_not_held
        message:
          uk: "Усе, що вище за колони, прийнято за вертикальну стіну. Відсмоктування на покритті та внутрішній тиск не враховано: легке покриття перевірте на відрив окремо."
          en: "Everything above the columns is taken as a vertical wall. Roof suction and internal pressure are not included: check a light roof for uplift separately."

  model:
    title: {uk: Розрахункова схема, en: The analysis model}
    clause: "лекція: схема"
    provision:
      uk: Зусилля шукають на схемі з жорсткими або шарнірними вузлами та жорсткостями стрижнів, а вже потім добирають і перевіряють перерізи. Вузол вважають шарніром, якщо він дає стрижням повертатися або його жорсткість мало змінює зусилля.
      en: Forces are found on a model with rigid or pinned joints and the members' stiffnesses; sections are chosen and checked afterwards. A joint counts as a pin if it lets the members turn, or if its stiffness hardly changes the forces.
