title: {uk: Вітер на навіс, en: Wind on a canopy}
description:
  uk: >-
    Сума тисків на верхню і нижню поверхні в точках 1–4 ескізу схеми 11. Додатний тиск діє за стрілками ескізу,
    від’ємний — проти них.
  en: >-
    The sum of the pressures on the upper and lower surfaces at points 1–4 of the sketch of scheme 11. A positive
    pressure follows the sketch’s arrows, a negative one opposes them.
outputs: [C_e1, C_e2, C_e3, C_e4, W_m_1, W_m_2, W_m_3, W_m_4, W_e_1, W_e_2, W_e_3, W_e_4, F_m_friction, F_e_friction]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z

nodes:
  h:
    title: {uk: Повна висота споруди, en: Overall height of the structure}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  canopy:
    title: {uk: Тип навісу за ескізом схеми 11, en: Canopy type by the sketch of scheme 11}
    clause: "9.8"
    scheme: "І.11"
    figure: "І.11"
    input: {choices: [I, II, III, IV]}

  alpha:
    title: {uk: Ухил навісу, en: Pitch of the canopy}
    clause: "9.8"
    scheme: "І.11"
    unit: deg
    input: {min: 10, max: 30}

  corrugated_area:
    title: {uk: Площа плану хвилястого покриття (0 — гладке), en: Plan area of corrugated sheeting (0 if smooth)}
    symbol: A
    clause: "9.8"
    scheme: "І.11"
    unit: m^2
    input: {min: 0, max: 100000, default: 0}

  z:
    title: {uk: "Висота, для якої визначають тиск", en: Height at which the pressure is taken}
    description:
      uk: Якщо не задано — верх споруди, де тиск найбільший.
      en: Unless given, the top of the structure, where the pressure is greatest.
    clause: "9.9"
    unit: m
    accepts: {min: 0}
    expr: h
    warn:
      - code: sketch_lost
        message:
          uk: "Ескізу цієї схеми в наявному тексті немає: звірте межі ділянок і розміри з друкованою нормою."
          en: "The text held lacks this scheme’s sketch: check the zones and dimensions against the printed norm."

  C_e1:
    title: {uk: "Коефіцієнт: точка 1", en: "Coefficient: point 1"}
    clause: "9.8"
    scheme: "І.11"
    accepts: {min: -3, max: 3}
    expr: scheme_i_11(canopy, alpha).C_e1

  C_e2:
    title: {uk: "Коефіцієнт: точка 2", en: "Coefficient: point 2"}
    clause: "9.8"
    scheme: "І.11"
    accepts: {min: -3, max: 3}
    expr: scheme_i_11(canopy, alpha).C_e2

  C_e3:
    title: {uk: "Коефіцієнт: точка 3", en: "Coefficient: point 3"}
    clause: "9.8"
    scheme: "І.11"
    applies: canopy in ["I", "II"]
    accepts: {min: -3, max: 3}
    expr: scheme_i_11(canopy, alpha).C_e3

  C_e4:
    title: {uk: "Коефіцієнт: точка 4", en: "Coefficient: point 4"}
    clause: "9.8"
    scheme: "І.11"
    applies: canopy in ["I", "II"]
    accepts: {min: -3, max: 3}
    expr: scheme_i_11(canopy, alpha).C_e4

  C_f:
    title: {uk: Коефіцієнт тертя хвилястого покриття, en: Friction coefficient of corrugated sheeting}
    clause: "9.8"
    scheme: "І.11"
    accepts: {min: 0, max: 1}
    expr: 0.04

  W_m_1:
    title: {uk: "Граничний тиск: точка 1", en: "Limit pressure: point 1"}
    clause: "9.4"
    unit: Pa
    expr: C_e1 * wind.q_m

  W_e_1:
    title: {uk: "Експлуатаційний тиск: точка 1", en: "Service pressure: point 1"}
    clause: "9.5"
    unit: Pa
    expr: C_e1 * wind.q_e

  W_m_2:
    title: {uk: "Граничний тиск: точка 2", en: "Limit pressure: point 2"}
    clause: "9.4"
    unit: Pa
    expr: C_e2 * wind.q_m

  W_e_2:
    title: {uk: "Експлуатаційний тиск: точка 2", en: "Service pressure: point 2"}
    clause: "9.5"
    unit: Pa
    expr: C_e2 * wind.q_e

  W_m_3:
    title: {uk: "Граничний тиск: точка 3", en: "Limit pressure: point 3"}
    clause: "9.4"
    unit: Pa
    applies: canopy in ["I", "II"]
    expr: C_e3 * wind.q_m

  W_e_3:
    title: {uk: "Експлуатаційний тиск: точка 3", en: "Service pressure: point 3"}
    clause: "9.5"
    unit: Pa
    applies: canopy in ["I", "II"]
    expr: C_e3 * wind.q_e

  W_m_4:
    title: {uk: "Граничний тиск: точка 4", en: "Limit pressure: point 4"}
    clause: "9.4"
    unit: Pa
    applies: canopy in ["I", "II"]
    expr: C_e4 * wind.q_m

  W_e_4:
    title: {uk: "Експлуатаційний тиск: точка 4", en: "Service pressure: point 4"}
    clause: "9.5"
    unit: Pa
    applies: canopy in ["I", "II"]
    expr: C_e4 * wind.q_e

  F_m_friction:
    title: {uk: Гранична сила тертя, en: Limit friction force}
    clause: "9.3"
    unit: kN
    applies: corrugated_area > 0
    expr: C_f * wind.q_m * corrugated_area

  F_e_friction:
    title: {uk: Експлуатаційна сила тертя, en: Service friction force}
    clause: "9.3"
    unit: kN
    applies: corrugated_area > 0
    expr: C_f * wind.q_e * corrugated_area
