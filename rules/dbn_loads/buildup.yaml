title: {uk: Вага шарів підлоги або покриття, en: Weight of a layered floor or roof}
description:
  uk: >-
    Сума ваги шарів на квадратний метр їхньої поверхні, кожен зі своїм коефіцієнтом. Для шару задають або weight,
    або thickness разом з unit_weight чи density.
  en: >-
    The layers' weight per square metre of their surface, each with its own factor. Give a layer either its weight,
    or its thickness with unit_weight or density.
outputs: [g_k, g_m, g_m_favourable, g_e, layers]

nodes:
  layers:
    title: {uk: Шари, en: Layers}
    clause: "5.1"
    input: {type: list, min_items: 1}
    show: [name, q_k, gamma_fm, q_m]
    each:
      name:
        title: {uk: Назва, en: Name}
        input: {type: text}
      material:
        title: {uk: Рядок таблиці 5.1, en: Row of table 5.1}
        clause: "5.2"
        input: {key: table_5_1.material}
      thickness:
        title: {uk: Товщина, en: Thickness}
        symbol: t
        unit: mm
        input: {above: 0, max: 10000}
      unit_weight:
        title: {uk: Питома вага з урахуванням вологості, en: Moist unit weight}
        symbol: gamma
        clause: "5.1"
        unit: kN/m^3
        input: {above: 0, max: 120}
      density:
        title: {uk: Густина з урахуванням вологості, en: Moist density}
        symbol: rho
        clause: "5.1"
        unit: kg/m^3
        input: {min: 5, max: 12000}
      weight:
        title: {uk: Вага квадратного метра за даними виробника, en: The maker's weight per square metre}
        symbol: w
        clause: "5.1"
        unit: kPa
        input: {above: 0, max: 200}
      one_weight:
        title:
          uk: Задайте шару лише одне з трьох, weight, unit_weight або density
          en: Give a layer only one of weight, unit_weight and density
        clause: "5.1"
        require: not (given(weight) and (given(unit_weight) or given(density))) and not (given(unit_weight) and given(density))
        triggers: [q_k]
        code: ambiguous
      q_k:
        title: {uk: Характеристична вага шару, en: Characteristic weight of the layer}
        clause: "5.1"
        unit: kPa
        cases:
          - when: given(weight)
            expr: weight
          - when: given(density)
            expr: density * 9.81[m/s^2] * thickness
          - expr: unit_weight * thickness
        warn:
          - code: thin_layer
            when: not given(weight) and thickness < 1[mm] and material not in ["metal", "metal_heavy"]
            message:
              uk: Шар тонший за 1 мм. Число без одиниці означає міліметри; метри пишіть так, «0,2 м».
              en: A layer is under 1 mm thick. A bare number means millimetres; write metres as “0.2 m”.
      gamma_fm:
        title: {uk: Коефіцієнт надійності, en: Load factor}
        clause: "5.2"
        table: "5.1"
        expr: table_5_1(material).gamma_fm
      gamma_fm_favourable:
        title: {uk: Коефіцієнт для сприятливої ваги, en: Load factor where weight helps}
        symbol: gamma_fm_fav
        clause: "5.2"
        table: "5.1"
        expr: table_5_1(material).gamma_fm_favourable
      q_m:
        title: {uk: Гранична розрахункова вага шару, en: Limit design weight of the layer}
        clause: "5.2"
        unit: kPa
        expr: gamma_fm * q_k

  g_k:
    title: {uk: Характеристичне значення ваги, en: Characteristic weight}
    clause: "5.1"
    unit: kPa
    expr: sum(x.q_k for x in layers)

  g_m:
    title: {uk: Граничне розрахункове значення ваги, en: Limit design weight}
    clause: "5.2"
    unit: kPa
    expr: sum(x.q_m for x in layers)

  g_m_favourable:
    title: {uk: Граничне розрахункове значення сприятливої ваги, en: Limit design weight where it helps}
    symbol: g_m_fav
    clause: "5.2"
    unit: kPa
    expr: sum(x.gamma_fm_favourable * x.q_k for x in layers)

  g_e:
    title: {uk: Експлуатаційне і квазіпостійне значення ваги, en: Service and quasi-permanent design weight}
    clause: "5.2"
    unit: kPa
    expr: g_k
