title: {uk: Вага покриття на раму, en: Roof weight on a frame}
description:
  uk: Шар задають числами (g_n, gamma_f) або назвою з однієї з п'яти таблиць; задане число має перевагу. З діапазону беруть верхню межу, тому для перевірки на відрив вагу задають числами.
  en: A layer is given by figures (g_n, gamma_f) or by a name from one of five tables; a given figure wins. A range yields its upper end, so give figures for an uplift check.
outputs: [g_area_n, g_area_d, g]

use:
  responsibility:
    module: sp_loads.responsibility

nodes:
  B:
    title: {uk: Крок рам, en: Frame spacing}
    clause: "лекція: покриття"
    unit: m
    input: {above: 0, max: 36}

  layers:
    title: {uk: Шари й елементи покриття, en: Layers and members of the roof}
    clause: "лекція: покриття"
    input: {type: list, min_items: 1}
    show: [name, weight_n, factor, weight_d]
    each:
      name:
        title: {uk: Назва шару, en: Name of the layer}
        clause: "лекція: покриття"
        input: {type: text, default: ""}

      g_n:
        title: {uk: Задана нормативна вага на одиницю площі в плані, en: Given characteristic weight per unit of plan area}
        clause: "лекція: покриття"
        unit: kPa
        input: {min: 0, max: 30}

      gamma_f:
        title: {uk: Заданий коефіцієнт надійності за навантаженням, en: Given load factor}
        clause: "лекція: покриття"
        input: {min: 0.9, max: 1.5}

      element:
        title: {uk: Основний елемент покриття, en: Main roof element}
        clause: "лекція: покриття"
        input: {key: roof_elements.element}

      roofing:
        title: {uk: "Шар покрівлі, настил або сталева конструкція", en: "Roofing layer, deck or steelwork"}
        clause: "лекція: покриття"
        input: {key: roofing_weights.roofing}

      waterproofing:
        title: {uk: Гідроізоляція, en: Waterproofing}
        clause: "лекція: покриття"
        input: {key: waterproofing_weights.waterproofing}

      insulation:
        title: {uk: Утеплювач, en: Insulation}
        clause: "лекція: покриття"
        input: {key: insulation_weights.insulation}

      vapour_barrier:
        title: {uk: Пароізоляція, en: Vapour barrier}
        clause: "лекція: покриття"
        input: {key: vapour_barrier_weights.vapour_barrier}

      thickness:
        title: {uk: Товщина утеплювача, en: Thickness of the insulation}
        clause: "лекція: покриття"
        unit: mm
        input: {min: 5, max: 1500}

      weight_n:
        title: {uk: Нормативна вага шару, en: Characteristic weight of the layer}
        clause: "лекція: покриття"
        unit: kPa
        cases:
          - when: >-
              given(element) and (given(roofing) or given(waterproofing) or given(insulation) or given(vapour_barrier))
              or given(roofing) and (given(waterproofing) or given(insulation) or given(vapour_barrier))
              or given(waterproofing) and (given(insulation) or given(vapour_barrier))
              or given(insulation) and given(vapour_barrier)
            code: ambiguous
            refuse:
              uk: Шар називає кілька матеріалів; запишіть кожен окремим шаром
              en: The layer names several materials; give each a layer of its own
          - when: given(thickness) and (given(g_n) or not given(insulation))
            code: bad_value
            refuse:
              uk: Товщина діє лише для утеплювача (insulation) без g_n; приберіть thickness або задайте вагу шару через g_n
              en: A thickness counts only for insulation without g_n; remove thickness, or give the layer's weight as g_n alone
          - when: given(element) and not given(g_n)
            expr: roof_elements(element).g_max
          - when: given(roofing) and not given(g_n)
            expr: roofing_weights(roofing).g_max
          - when: given(waterproofing) and not given(g_n)
            expr: waterproofing_weights(waterproofing).g_n
          - when: given(insulation) and not given(g_n)
            expr: insulation_weights(insulation).unit_weight * thickness
          - when: given(vapour_barrier) and not given(g_n)
            expr: vapour_barrier_weights(vapour_barrier).g_n
          - expr: g_n

      factor:
        title: {uk: Коефіцієнт надійності шару, en: Load factor of the layer}
        clause: "лекція: покриття"
        symbol: gamma_f
        cases:
          - when: given(element) and not given(gamma_f)
            expr: roof_elements(element).gamma_f
          - when: given(roofing) and not given(gamma_f)
            expr: roofing_weights(roofing).gamma_f
          - when: given(waterproofing) and not given(gamma_f)
            expr: waterproofing_weights(waterproofing).gamma_f
          - when: given(insulation) and not given(gamma_f)
            expr: insulation_weights(insulation).gamma_f
          - when: given(vapour_barrier) and not given(gamma_f)
            expr: vapour_barrier_weights(vapour_barrier).gamma_f
          - expr: gamma_f

      weight_d:
        title: {uk: Розрахункова вага шару, en: Design weight of the layer}
        clause: "лекція: покриття"
        unit: kPa
        expr: weight_n * factor

  g_area_n:
    title: {uk: Нормативна вага покриття, en: Characteristic weight of the roof}
    clause: "лекція: покриття"
    unit: kPa
    accepts: {min: 0, max: 50}
    expr: sum(x.weight_n for x in layers)

  g_area_d:
    title: {uk: Розрахункова вага покриття без γn, en: Design weight of the roof without γn}
    clause: "лекція: покриття"
    unit: kPa
    accepts: {min: 0, max: 50}
    expr: sum(x.weight_d for x in layers)

  g:
    title: {uk: Розрахункове погонне навантаження на ригель, en: Design line load on the rafter}
    clause: "лекція: покриття"
    unit: kN/m
    accepts: {min: 0}
    expr: g_area_d * responsibility.gamma_n * B
