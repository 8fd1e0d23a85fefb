title: {uk: Навантаження на підкранову балку, en: Loads on a crane runway beam}
description:
  uk: >-
    Тиск колеса з коефіцієнтами динамічності й місцевої дії. Для витривалості задайте capacity і crane_mass, для
    кількості циклів у стінці wheels_per_side.
  en: >-
    The wheel load with its dynamic and local factors. Give capacity and crane_mass for fatigue, and wheels_per_side
    for the number of cycles in the web.
outputs: [k_dynamic, gamma_f1, F_beam, F_local, F_web_buckling, F_local_c_max, F_local_c_min, n_c, n_c_web]

use:
  wheel:
    module: dbn_loads.crane_wheel

nodes:
  crane_type:
    title: {uk: Тип крана, en: Type of crane}
    clause: "7.15"
    input:
      choices:
        bridge: {uk: мостовий, en: bridge}
        suspended: {uk: підвісний, en: suspended}

  suspension:
    title: {uk: Підвіс вантажу, en: How the load hangs}
    clause: "7.14"
    input:
      choices:
        flexible: {uk: гнучкий, en: flexible}
        rigid: {uk: жорсткий, en: rigid}

  column_spacing:
    title: {uk: Крок колон, en: Column spacing}
    symbol: a
    clause: "7.15"
    unit: m
    input: {above: 0, max: 100}

  wheels_per_side:
    title: {uk: Кількість коліс з одного боку крана, en: Number of wheels on one side of the crane}
    symbol: n
    clause: "7.11"
    input: {type: integer, min: 2, max: 16}

  two_cranes_at_most:
    title: {uk: Балку розраховують щонайбільше на два крани, en: A runway beam is designed for two cranes at most}
    clause: "7.16"
    require: wheel.factors.cranes <= 2

  k_dynamic:
    title: {uk: Коефіцієнт динамічності вертикального навантаження, en: Dynamic factor on the vertical load}
    symbol: k_d
    clause: "7.15"
    accepts: {min: 1, max: 2}
    cases:
      - when: column_spacing > 12[m] and crane_type == "bridge" and wheel.factors.duty == "8К"
        expr: 1.1
      - when: column_spacing > 12[m]
        expr: 1
      - when: crane_type == "suspended" or wheel.factors.duty in ["6К", "7К"]
        expr: 1.1
      - when: wheel.factors.duty == "8К"
        expr: 1.2
      - expr: 1

  gamma_f1:
    title: {uk: Коефіцієнт місцевої дії колеса, en: Factor for the local effect of a wheel}
    clause: "7.14"
    accepts: {min: 1.1, max: 3}
    cases:
      - when: wheel.factors.duty == "8К" and suspension == "rigid"
        expr: 1.6
      - when: wheel.factors.duty == "8К"
        expr: 1.4
      - when: wheel.factors.duty == "7К"
        expr: 1.3
      - expr: 1.1

  F_beam:
    title: {uk: Тиск колеса для міцності й стійкості балки та її кріплень, en: Wheel load for the strength and stability of the beam and its fixings}
    clause: "7.15"
    unit: kN
    expr: k_dynamic * wheel.F_m

  F_local:
    title: {uk: Тиск одного колеса для місцевої міцності, en: Load of one wheel for local strength}
    description:
      uk: Без коефіцієнтів динамічності і сполучень.
      en: Without the dynamic and combination factors.
    clause: "7.14"
    unit: kN
    expr: gamma_f1 * wheel.factors.gamma_fm * wheel.F_max

  F_web_buckling:
    title: {uk: Тиск одного колеса для місцевої стійкості стінки, en: Load of one wheel for local buckling of the web}
    symbol: F_web
    clause: "7.14"
    unit: kN
    expr: 1.1 * wheel.factors.gamma_fm * wheel.F_max

  F_local_c_max:
    title: {uk: Найбільший тиск колеса для витривалості стінки, en: Greatest wheel load for fatigue of the web}
    clause: "7.24"
    unit: kN
    applies: given(wheel.capacity) or given(wheel.crane_mass) or given(wheel.g) or given(wheel.gamma_fc_max)
    expr: gamma_f1 * wheel.F_c_max

  F_local_c_min:
    title: {uk: Найменший тиск колеса для витривалості стінки, en: Least wheel load for fatigue of the web}
    clause: "7.24"
    unit: kN
    applies: given(wheel.capacity) or given(wheel.crane_mass) or given(wheel.g) or given(wheel.gamma_fc_min)
    expr: gamma_f1 * wheel.F_c_min

  has_cycles:
    title: {uk: Норма дає кількість циклів для цього крана, en: The norm gives a number of cycles for this crane}
    clause: "7.11"
    expr: given(n_c) or (crane_type == "bridge" and wheel.factors.duty not in ["1К", "2К", "3К"])

  n_c:
    title: {uk: Кількість циклів за добу, en: Cycles a day}
    clause: "7.11"
    accepts: {above: 0}
    applies: has_cycles
    expr: crane_duties(wheel.factors.duty).n_c

  n_c_web:
    title: {uk: Кількість циклів за добу для верху стінки, en: Cycles a day for the top of the web}
    clause: "7.11"
    applies: has_cycles and given(wheels_per_side)
    expr: n_c * wheels_per_side
