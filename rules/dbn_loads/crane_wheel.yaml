title: {uk: Тиск колеса і поздовжнє гальмування крана, en: Wheel load and longitudinal braking of a crane}
description:
  uk: >-
    Чотири розрахункові значення тиску колеса мостового чи підвісного крана. Для циклічних задайте capacity і
    crane_mass, для квазіпостійного F_empty, для гальмівної сили braking_wheels.
  en: >-
    The four design values of a wheel load of a bridge or suspended crane. Give capacity and crane_mass for the cyclic
    ones, F_empty for the quasi-permanent one, and braking_wheels for the braking force.
outputs: [F_m, F_e, F_c_max, F_c_min, F_p, P_k, P_m, P_m_dynamic, P_e]

use:
  factors:
    module: dbn_loads.crane_factors

nodes:
  F_max:
    title: {uk: Характеристичний тиск колеса на більш завантаженому боці, en: Characteristic wheel load on the heavier side}
    description:
      uk: За стандартом на кран або паспортом, з повним вантажем і візком у крайньому положенні.
      en: From the crane's standard or data sheet, at full load with the trolley at its closest.
    clause: "7.3"
    unit: kN
    input: {above: 0, max: 5000}

  F_empty:
    title: {uk: Характеристичний тиск колеса крана без вантажу, en: Characteristic wheel load of the unloaded crane}
    clause: "7.12"
    unit: kN
    input: {above: 0, max: 5000}

  capacity:
    title: {uk: Вантажопідйомність, en: Lifting capacity}
    symbol: G
    clause: "7.11"
    unit: t
    input: {above: 0, max: 2000}

  crane_mass:
    title: {uk: Маса моста разом із візком, en: Mass of the bridge and the trolley}
    symbol: G_k
    clause: "7.11"
    unit: t
    input: {above: 0, max: 5000}

  braking_wheels:
    title: {uk: Кількість гальмівних коліс з одного боку електричного крана, en: Number of braked wheels on one side of an electric crane}
    symbol: n_b
    clause: "7.4"
    input: {type: integer, min: 1, max: 16}

  empty_is_lighter:
    title: {uk: F_empty не може перевищувати F_max, en: F_empty cannot exceed F_max}
    clause: "7.12"
    require: F_empty <= F_max
    triggers: [F_empty]
    code: bad_value

  F_m:
    title: {uk: Граничне значення тиску колеса, en: Limit wheel load}
    description:
      uk: Без коефіцієнта динамічності; для підкранової балки його додає модуль crane_beam.
      en: Without the dynamic factor, which the crane_beam module adds for a runway beam.
    clause: "7.2"
    formula: "7.1"
    unit: kN
    expr: factors.gamma_fm * factors.psi * F_max
    evidence: restored
    note:
      uk: Формулу спотворено; множники відновлено за переліком позначень і 7.22.
      en: The formula is garbled; its factors are restored from the list of symbols and 7.22.

  F_e:
    title: {uk: Експлуатаційне значення тиску колеса (один кран), en: Service wheel load (one crane)}
    clause: "7.2"
    formula: "7.6"
    unit: kN
    expr: factors.gamma_fe * F_max

  g:
    title: {uk: Вантажна характеристика, en: Ratio of capacity to the crane's own mass}
    clause: "7.11"
    accepts: {above: 0}
    expr: capacity / crane_mass

  cycle_stays_positive:
    title:
      uk: Формула (7.10) дає від'ємний тиск колеса, коли capacity / crane_mass перевищує 1,41
      en: Formula (7.10) gives a negative wheel load once capacity / crane_mass is above 1.41
    clause: "7.11"
    require: 0.24 * g <= 0.34

  gamma_fc_max:
    title: {uk: Коефіцієнт для верхньої межі циклу, en: Load factor for the top of the cycle}
    clause: "7.11"
    formula: "7.10"
    accepts: {above: 0, max: 1}
    expr: 0.75 - 0.24 * g
    evidence: restored
    note: {uk: "У тексті «—0-75-0,24g»: знак рівності й кому спотворено.", en: "The text has “—0-75-0,24g”: the equals sign and the comma are garbled."}

  gamma_fc_min:
    title: {uk: Коефіцієнт для нижньої межі циклу, en: Load factor for the bottom of the cycle}
    clause: "7.11"
    formula: "7.10"
    accepts: {min: 0, max: 1}
    expr: 0.34 - 0.24 * g

  F_c_max:
    title: {uk: Найбільший тиск колеса в циклі, en: Greatest wheel load of the cycle}
    clause: "7.2"
    formula: "7.7"
    unit: kN
    applies: given(capacity) or given(crane_mass) or given(g) or given(gamma_fc_max)
    expr: gamma_fc_max * F_max

  F_c_min:
    title: {uk: Найменший тиск колеса в циклі, en: Least wheel load of the cycle}
    clause: "7.2"
    formula: "7.7"
    unit: kN
    applies: given(capacity) or given(crane_mass) or given(g) or given(gamma_fc_min)
    expr: gamma_fc_min * F_max

  gamma_fp:
    title: {uk: Коефіцієнт надійності за квазіпостійним значенням, en: Load factor for the quasi-permanent value}
    clause: "7.12"
    formula: "7.11"
    accepts: {above: 0, max: 1}
    expr: F_empty / F_max

  F_p:
    title: {uk: Квазіпостійне значення тиску колеса, en: Quasi-permanent wheel load}
    clause: "7.2"
    formula: "7.8"
    unit: kN
    applies: given(F_empty) or given(gamma_fp)
    expr: gamma_fp * F_max

  P_k:
    title: {uk: Характеристична сила гальмування моста на одну рейку, en: Characteristic bridge braking force on one rail}
    clause: "7.4"
    unit: kN
    accepts: {min: 0}
    applies: given(braking_wheels) or given(P_k)
    expr: 0.1 * braking_wheels * F_max

  P_m:
    title: {uk: Гранична сила гальмування моста, en: Limit bridge braking force}
    clause: "7.2"
    formula: "7.2"
    unit: kN
    applies: given(braking_wheels) or given(P_k)
    expr: factors.gamma_fm * P_k
    warn:
      - code: dynamic_factor
        when: not given(factors.duty)
        message:
          uk: Для мостового крана режиму 8К силу гальмування множать ще на 1,1 (7.15). Задайте duty, щоб отримати P_m_dynamic.
          en: For a bridge crane of duty 8К, the braking force takes a further 1.1 (7.15). Give duty to get P_m_dynamic.

  P_m_dynamic:
    title: {uk: Гранична сила гальмування мостового крана з коефіцієнтом динамічності, en: Limit braking force of a bridge crane with the dynamic factor}
    symbol: P_md
    clause: "7.15"
    unit: kN
    applies: given(factors.duty) and (given(braking_wheels) or given(P_k))
    expr: factors.k_horizontal * P_m

  P_e:
    title: {uk: Експлуатаційна сила гальмування моста, en: Service bridge braking force}
    clause: "7.2"
    formula: "7.6"
    unit: kN
    applies: given(braking_wheels) or given(P_k)
    expr: P_k

  point_of_action:
    title: {uk: Де діють горизонтальні сили, en: Where horizontal forces act}
    clause: "7.8"
    provision:
      uk: Гальмівні й бічні сили прикладають там, де колесо торкається рейки.
      en: Braking and side forces are applied where the wheel meets the rail.

  known_process:
    title: {uk: Усталена технологія, en: A settled process}
    clause: "7.25"
    provision:
      uk: Коли технологія відома, можна виходити зі справжніх режимів і зон роботи кранів.
      en: Where the process is known, the cranes' actual duty and working zones may be used.
