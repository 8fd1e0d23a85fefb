title: {uk: "Вітер на циліндр, трубу, провід чи трос", en: "Wind on a cylinder, tube, wire or rope"}
description:
  uk: >-
    Сила впоперек осі. Крім проводів і тросів, спершу обчисліть Re_m, Re_e та relative_roughness і зніміть за ними з
    графіка C_x_inf і, для експлуатаційного значення, C_x_inf_e.
  en: >-
    The force normal to the axis. Except for wires and ropes, first compute Re_m, Re_e and relative_roughness, and
    read from the chart C_x_inf and, for the service value, C_x_inf_e.
outputs: [Re_m, Re_e, relative_roughness, C_x, C_x_e, p_m, p_e, F_m, F_e]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z
  aspect:
    module: dbn_loads.wind_aspect
    with:
      aspect_ratio: max(length, d) / min(length, d)

nodes:
  h:
    title: {uk: Висота верху над землею, en: Height of the top above the ground}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  d:
    title: {uk: "Діаметр, разом з ожеледдю, якщо вона є", en: "Diameter, with the ice if there is any"}
    clause: "9.8"
    scheme: "І.14"
    unit: m
    input: {above: 0, max: 300}

  length:
    title: {uk: Довжина тіла вздовж його осі, en: Length of the body along its axis}
    clause: "9.8"
    scheme: "І.14"
    unit: m
    input: {above: 0, max: 2000}

  surface:
    title: {uk: Поверхня, en: Surface}
    clause: "9.8"
    scheme: "І.14"
    input:
      choices:
        timber: {uk: дерево, en: timber}
        brick: {uk: цегляна кладка, en: brickwork}
        concrete: {uk: бетон чи залізобетон, en: concrete}
        steel: {uk: сталь, en: steel}
        wire: {uk: провід чи трос, en: wire or rope}
        ribbed: {uk: ребриста, en: ribbed}

  rib_height:
    title: {uk: Висота ребер, en: Height of the ribs}
    symbol: b
    clause: "9.8"
    scheme: "І.14"
    unit: m
    input: {above: 0, max: 5}

  reduce_ice_free:
    title:
      uk: Застосувати дозволене зниження на 10 % для проводу без ожеледі
      en: Take the 10% reduction allowed for a wire free of ice
    clause: "9.8"
    scheme: "І.14"
    input: {type: boolean, default: false}

  C_x_inf:
    title:
      uk: Лобовий опір нескінченного циліндра з графіка схеми 14 за Re_m і Δ/d
      en: Drag of an endless cylinder from the chart of scheme 14, by Re_m and Δ/d
    symbol: C_x∞
    description:
      uk: Аргументи графіка дає той самий розрахунок з --want Re_m,Re_e,relative_roughness.
      en: The same calculation with --want Re_m,Re_e,relative_roughness gives the chart’s arguments.
    clause: "9.8"
    scheme: "І.14"
    figure: "І.14"
    input: {min: 0.2, max: 1.5}

  C_x_inf_e:
    title:
      uk: Лобовий опір нескінченного циліндра з графіка схеми 14 за Re_e і Δ/d
      en: Drag of an endless cylinder from the chart of scheme 14, by Re_e and Δ/d
    symbol: C_x∞
    clause: "9.8"
    scheme: "І.14"
    figure: "І.14"
    input: {min: 0.2, max: 1.5}

  reduction_allowed:
    title:
      uk: Зниження на 10 % дозволено лише для проводів і тросів діаметром від 20 мм
      en: The 10% reduction is allowed only for wires and ropes of 20 mm or more
    clause: "9.8"
    scheme: "І.14"
    require: not reduce_ice_free or (surface == "wire" and d >= 20[mm])
    triggers: [C_x, C_x_e]
    evidence: restored
    note:
      uk: Надруковано «d = 20 мм»; прочитано d ≥ 20 мм, бо копія втрачає знаки нерівності.
      en: Printed “d = 20 mm”; read as d ≥ 20 mm, since the copy loses its inequality signs.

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
    scheme: "І.14"
    accepts: {above: 0}
    expr: d * wind.unit_Re_m

  Re_e:
    title: {uk: Число Рейнольдса за експлуатаційного вітру, en: Reynolds number in the service wind}
    clause: "9.8"
    scheme: "І.14"
    accepts: {above: 0}
    expr: d * wind.unit_Re_e

  Delta:
    title: {uk: Шорсткість поверхні, en: Surface roughness}
    clause: "9.8"
    scheme: "І.14"
    unit: m
    accepts: {min: 0}
    cases:
      - when: surface in ["timber", "concrete"]
        expr: 0.005[m]
      - when: surface == "brick"
        expr: 0.01[m]
      - when: surface == "steel"
        expr: 0.001[m]
      - when: surface == "wire"
        expr: 0.01 * d
      - expr: rib_height

  relative_roughness:
    title: {uk: Відносна шорсткість Δ/d, en: Relative roughness Δ/d}
    clause: "9.8"
    scheme: "І.14"
    expr: Delta / d

  C_x_wire:
    title: {uk: Коефіцієнт лобового опору проводу чи троса, en: Drag coefficient of a wire or rope}
    clause: "9.8"
    scheme: "І.14"
    accepts: {above: 0, max: 5}
    cases:
      - when: reduce_ice_free
        expr: 0.9 * 1.2
      - expr: 1.2

  C_x:
    title: {uk: Коефіцієнт лобового опору за граничного вітру, en: Drag coefficient in the limit wind}
    clause: "9.8"
    scheme: "І.14"
    accepts: {above: 0, max: 5}
    cases:
      - when: surface == "wire"
        expr: C_x_wire
      - expr: aspect.k * C_x_inf
        warn:
          - code: vortex_shedding
            when: min(h, length) / d > 7
            message:
              uk: >-
                Якщо це окрема струнка споруда (h/d > 7), додатково потрібен розрахунок на вихрове збудження за 9.17,
                методу якого норма не дає.
              en: >-
                If this is a slender structure in its own right (h/d > 7), 9.17 also calls for a vortex-shedding
                analysis, for which the norm gives no method.

  C_x_e:
    title: {uk: Коефіцієнт лобового опору за експлуатаційного вітру, en: Drag coefficient in the service wind}
    clause: "9.8"
    scheme: "І.14"
    applies: has_service_drag
    accepts: {above: 0, max: 5}
    cases:
      - when: surface == "wire"
        expr: C_x_wire
      - expr: aspect.k * C_x_inf_e

  has_service_drag:
    title: {uk: Опір за експлуатаційного вітру відомий, en: The drag in the service wind is known}
    clause: "9.8"
    scheme: "І.14"
    expr: surface == "wire" or given(C_x_inf_e) or given(C_x_e)

  p_m:
    title: {uk: Граничне погонне навантаження, en: Limit line load}
    clause: "9.4"
    unit: kN/m
    expr: C_x * wind.q_m * d

  p_e:
    title: {uk: Експлуатаційне погонне навантаження, en: Service line load}
    clause: "9.5"
    unit: kN/m
    applies: has_service_drag
    expr: C_x_e * wind.q_e * d

  F_m:
    title: {uk: Гранична сила, en: Limit force}
    clause: "9.4"
    unit: kN
    expr: p_m * length

  F_e:
    title: {uk: Експлуатаційна сила, en: Service force}
    clause: "9.5"
    unit: kN
    applies: has_service_drag
    expr: p_e * length
