title: {uk: Основне вітрове навантаження на жорстку споруду, en: Main wind load on a stiff structure}
description:
  uk: Середня й пульсаційна складові на одній поверхні, без γn; тиск додатний, відсмоктування від'ємне. Споруду, що потребує динамічного розрахунку, буде відхилено.
  en: The mean and pulsating parts on one surface, without γn; pressure is positive and suction negative. A structure that needs a dynamic analysis is refused.
outputs: [w_m, w_p, w_n, w]

nodes:
  wind_region:
    title: {uk: Вітровий район (карта 2 у редакції 2016 року), en: Wind region (map 2 in the 2016 edition)}
    clause: "11.1.4"
    figure: "карта 3"
    input: {key: table_11_1.region}

  terrain:
    title:
      uk: "Тип місцевості: A відкрита, B місто чи ліс, C щільна висока забудова"
      en: "Terrain: A open, B town or forest, C dense and tall"
    clause: "11.1.6"
    input: {key: table_11_2.terrain}

  structure:
    title: {uk: Тип споруди, en: Type of structure}
    clause: "11.1.5"
    input:
      choices:
        single_storey: {uk: одноповерхова виробнича будівля, en: single-storey industrial building}
        building: {uk: інша будівля, en: any other building}
        tower: {uk: башта чи щогла, en: tower or mast}

  h:
    title: {uk: Висота споруди, en: Height of the structure}
    clause: "11.1.5"
    unit: m
    input: {above: 0, max: 500}

  d:
    title: {uk: Розмір у плані поперек вітру, en: Plan size across the wind}
    clause: "11.1.5"
    unit: m
    input: {above: 0, max: 2000}

  a:
    title: {uk: Розмір у плані вздовж вітру, en: Plan size along the wind}
    clause: "11.1.11"
    unit: m
    input: {above: 0, max: 2000}

  span:
    title: {uk: Проліт одноповерхової будівлі, en: Span of a single-storey building}
    clause: "11.1.8"
    unit: m
    input: {above: 0, max: 200}

  z:
    title: {uk: Висота точки над землею, en: Height of the point above ground}
    clause: "11.1.5"
    unit: m
    input: {min: 0, max: 500}

  on_the_structure:
    title: {uk: Точка не може бути вищою за споруду, en: The point cannot be above the structure}
    clause: "11.1.5"
    triggers: [z]
    require: z <= h

  surface:
    title: {uk: Поверхня, en: Surface}
    clause: "11.1.7"
    input:
      choices:
        windward: {uk: навітряна стіна, en: windward wall}
        leeward: {uk: завітряна стіна, en: leeward wall}
        side: {uk: бічна стіна, en: side wall}
        roof: {uk: покриття, en: roof}

  f_1:
    title: {uk: Перша частота власних коливань, en: First natural frequency}
    clause: "11.1.8"
    unit: Hz
    input: {above: 0, max: 100}

  delta:
    title:
      uk: "Логарифмічний декремент: 0,3 для бетону, кладки й обшитого сталевого каркаса, 0,15 для сталевих споруд"
      en: "Logarithmic decrement: 0.3 for concrete, masonry and clad steel frames, 0.15 for steel structures"
    clause: "11.1.10"
    input: {choices: [0.3, 0.15]}

  w_0:
    title: {uk: Нормативний тиск вітру, en: Characteristic wind pressure}
    clause: "11.1.4"
    table: "11.1"
    unit: kPa
    accepts: {above: 0, max: 3}
    expr: table_11_1(wind_region)

  z_e:
    title: {uk: Еквівалентна висота, en: Equivalent height}
    clause: "11.1.5"
    unit: m
    accepts: {min: 0, max: 500}
    evidence: secondary
    note:
      uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами.
      en: From github.com/Konstantin8105/load and other public calculators.
    cases:
      - when: structure == "tower"
        expr: z
      - when: h <= d or surface == "roof" or z >= h - d
        expr: h
      - when: z <= d
        expr: d
      - expr: z

  k:
    title: {uk: Коефіцієнт висоти, en: Height factor}
    clause: "11.1.6"
    table: "11.2"
    accepts: {min: 0.4, max: 3}
    expr: table_11_2(z_e, terrain)

  c:
    title: {uk: Аеродинамічний коефіцієнт, en: Pressure coefficient}
    clause: "11.1.7"
    accepts: {min: -5, max: 5}
    cases:
      - when: structure != "tower" and surface in ["windward", "leeward"]
        expr: table_V_2(surface)
        table: "В.2"
      - ask:
          uk: Коефіцієнтів для покриттів, бічних стін і башт пакет не містить; візьміть c з додатка норми
          en: Coefficients of roofs, side walls and towers are not held; take c from the norm's annex

  w_m:
    title: {uk: Нормативна середня складова, en: Characteristic mean part}
    clause: "11.1.3"
    formula: "11.2"
    unit: kPa
    evidence: secondary
    note:
      uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами.
      en: From github.com/Konstantin8105/load and other public calculators.
    expr: w_0 * k * c

  f_lim:
    title: {uk: Гранична частота, en: Limiting frequency}
    clause: "11.1.10"
    table: "11.5"
    unit: Hz
    accepts: {above: 0, max: 10}
    expr: table_11_5(wind_region, delta)

  stiff:
    title: {uk: Чи можна знехтувати силами інерції, en: Whether inertia forces may be neglected}
    clause: "11.1.8"
    cases:
      - when: not given(f_1) and structure == "single_storey" and terrain != "C" and h <= 36[m] and h < 1.5 * span
        expr: "True"
        evidence: unverified
        note:
          uk: Дозвіл для невисоких одноповерхових виробничих будівель наведено із загальних знань. Задайте f_1, щоб перевірити частоту.
          en: The allowance for low single-storey industrial buildings is from general knowledge. Give f_1 to have the frequency tested.
      - expr: f_1 > f_lim
        evidence: secondary
        note:
          uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами.
          en: From github.com/Konstantin8105/load and other public calculators.

  no_dynamics:
    title:
      uk: Перша частота має перевищувати граничну; динамічного розрахунку пакет не містить
      en: The first frequency must exceed the limiting one; the pack holds no dynamic analysis
    clause: "11.1.8"
    triggers: [w_p]
    require: stiff

  zeta:
    title: {uk: Коефіцієнт пульсації, en: Pulsation factor}
    clause: "11.1.8"
    table: "11.4"
    accepts: {above: 0, max: 2.5}
    expr: table_11_4(z_e, terrain)

  rho:
    title: {uk: Перший розмір поверхні для кореляції, en: First correlation size of the surface}
    clause: "11.1.11"
    table: "11.7"
    unit: m
    accepts: {above: 0}
    evidence: secondary
    note:
      uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами.
      en: From github.com/Konstantin8105/load and other public calculators.
    cases:
      - when: surface == "side"
        expr: 0.4 * a
      - expr: d

  chi:
    title: {uk: Другий розмір поверхні для кореляції, en: Second correlation size of the surface}
    clause: "11.1.11"
    table: "11.7"
    unit: m
    accepts: {above: 0}
    evidence: secondary
    note:
      uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами.
      en: From github.com/Konstantin8105/load and other public calculators.
    cases:
      - when: surface == "roof"
        expr: a
      - expr: h

  nu:
    title: {uk: Коефіцієнт просторової кореляції, en: Spatial correlation factor}
    clause: "11.1.11"
    table: "11.6"
    accepts: {above: 0, max: 1}
    cases:
      - when: rho < 0.1[m] or chi < 5[m]
        expr: 1
        warn:
          - code: beyond_table
            message:
              uk: Поверхня менша за табличні; у запас узято повну кореляцію, ν = 1.
              en: The surface is smaller than the table's; full correlation, ν = 1, is taken on the safe side.
      - expr: table_11_6(min(rho, 160[m]), min(chi, 350[m]))
        warn:
          - code: beyond_table
            when: rho > 160[m] or chi > 350[m]
            message:
              uk: Поверхня більша за табличні; у запас узято крайнє значення ν.
              en: The surface is larger than the table's; its last ν is taken on the safe side.

  w_p:
    title: {uk: Нормативна пульсаційна складова, en: Characteristic pulsating part}
    clause: "11.1.8"
    formula: "11.5"
    unit: kPa
    evidence: secondary
    note:
      uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами.
      en: From github.com/Konstantin8105/load and other public calculators.
    expr: w_m * zeta * nu

  w_n:
    title: {uk: Нормативне вітрове навантаження, en: Characteristic wind load}
    clause: "11.1.2"
    formula: "11.1"
    unit: kPa
    evidence: secondary
    note:
      uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами.
      en: From github.com/Konstantin8105/load and other public calculators.
    expr: w_m + w_p

  gamma_f:
    title: {uk: Коефіцієнт надійності для вітру, en: Load factor for wind}
    clause: "11.1.12"
    accepts: {min: 1, max: 2}
    evidence: secondary
    note:
      uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами.
      en: From github.com/Konstantin8105/load and other public calculators.
    expr: 1.4

  w:
    title: {uk: Розрахункове вітрове навантаження, en: Design wind load}
    clause: "11.1.12"
    unit: kPa
    expr: gamma_f * w_n

  other_actions:
    title: {uk: "Вітрові впливи, яких пакет не містить", en: Wind actions that the pack does not hold}
    clause: "11.2"
    covers: {clauses: ["11.3"]}
    provision:
      uk: Огородження та їхні кріплення розраховують на пікове навантаження; гнучкі споруди перевіряють ще на вихровий резонанс і аеродинамічну нестійкість. Лекція лише називає ці впливи.
      en: Cladding and its fixings are designed for the peak load; slender structures are also checked for vortex resonance and aerodynamic instability. The lecture only names these actions.
