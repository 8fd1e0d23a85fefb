title: {uk: Вітер на уступ будівлі, en: Wind on a step of a building}
description:
  uk: >-
    Нижча частина з навітряного боку: ділянка AB — за схемою 2 з розмірами b і l усієї будівлі, CD прилягає до уступу,
    BC — перехідна. Додатний тиск спрямований до поверхні.
  en: >-
    The lower part is to windward: zone AB follows scheme 2 with b and l of the whole building, CD adjoins the step,
    and BC lies between them. A positive pressure acts towards the surface.
outputs: [gable.C_e1, gable.C_e3, C_e_CD, C_e_BC_roof, C_e_BC_wall, gable.W_m_windward_wall, gable.W_m_leeward_wall,
          gable.W_m_windward_slope, gable.W_e_windward_wall, gable.W_e_leeward_wall, gable.W_e_windward_slope, W_m_CD,
          W_m_BC_roof, W_m_BC_wall, W_m_step, W_e_CD, W_e_BC_roof, W_e_BC_wall, W_e_step]

use:
  gable:
    module: dbn_loads.wind_gable
    with:
      z: z

nodes:
  h:
    title: {uk: Повна висота споруди, en: Overall height of the structure}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  position:
    title:
      uk: "Положення точки на ділянці BC за ескізом схеми 10: 0 у B, 1 у C"
      en: "Position in zone BC by the sketch of scheme 10: 0 at B, 1 at C"
    clause: "9.8"
    scheme: "І.10"
    figure: "І.10"
    input: {min: 0, max: 1}

  low_pitch:
    title: {uk: Схема 10 діє за ухилу покриття менше 15°, en: Scheme 10 holds for a roof pitch below 15°}
    clause: "9.8"
    scheme: "І.10"
    require: gable.alpha < 15[deg]
    triggers: [gable.alpha, C_e_CD]

  top_above_eaves:
    title: {uk: Повна висота h не може бути меншою за висоту стіни, en: The overall height h cannot be less than the wall’s}
    clause: "9.8"
    scheme: "І.10"
    require: h >= gable.h_1
    triggers: [h]
    code: bad_value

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

  C_e_CD:
    title: {uk: "Коефіцієнт: ділянка CD перед уступом", en: "Coefficient: zone CD before the step"}
    clause: "9.8"
    scheme: "І.10"
    evidence: restored
    note:
      uk: Число надруковано без знака; прочитано як тиск, бо перед уступом потік гальмується.
      en: The number is printed with no sign; it is read as a pressure, since the flow stalls before the step.
    accepts: {min: -3, max: 3}
    expr: 0.7

  C_e_BC_roof:
    title: {uk: "Коефіцієнт: покриття на ділянці BC", en: "Coefficient: roof in zone BC"}
    clause: "9.8"
    scheme: "І.10"
    applies: given(position)
    accepts: {min: -3, max: 3}
    expr: interp(position, 0, gable.C_e1, 1, C_e_CD)

  C_e_BC_wall:
    title: {uk: "Коефіцієнт: бічна стіна на ділянці BC", en: "Coefficient: side wall in zone BC"}
    clause: "9.8"
    scheme: "І.10"
    applies: given(position)
    accepts: {min: -3, max: 3}
    expr: interp(position, 0, gable.C_e3, 1, C_e_CD)

  W_m_CD:
    title: {uk: "Граничний тиск: ділянка CD перед уступом", en: "Limit pressure: zone CD before the step"}
    clause: "9.4"
    unit: Pa
    expr: C_e_CD * gable.wind.q_m

  W_e_CD:
    title: {uk: "Експлуатаційний тиск: ділянка CD перед уступом", en: "Service pressure: zone CD before the step"}
    clause: "9.5"
    unit: Pa
    expr: C_e_CD * gable.wind.q_e

  W_m_BC_roof:
    title: {uk: "Граничний тиск: покриття на ділянці BC", en: "Limit pressure: roof in zone BC"}
    clause: "9.4"
    unit: Pa
    applies: given(position)
    expr: C_e_BC_roof * gable.wind.q_m

  W_e_BC_roof:
    title: {uk: "Експлуатаційний тиск: покриття на ділянці BC", en: "Service pressure: roof in zone BC"}
    clause: "9.5"
    unit: Pa
    applies: given(position)
    expr: C_e_BC_roof * gable.wind.q_e

  W_m_BC_wall:
    title: {uk: "Граничний тиск: бічна стіна на ділянці BC", en: "Limit pressure: side wall in zone BC"}
    clause: "9.4"
    unit: Pa
    applies: given(position)
    expr: C_e_BC_wall * gable.wind.q_m

  W_e_BC_wall:
    title: {uk: "Експлуатаційний тиск: бічна стіна на ділянці BC", en: "Service pressure: side wall in zone BC"}
    clause: "9.5"
    unit: Pa
    applies: given(position)
    expr: C_e_BC_wall * gable.wind.q_e

  W_m_step:
    title: {uk: "Граничний тиск: навітряна стіна уступу", en: "Limit pressure: windward face of the step"}
    clause: "9.4"
    unit: Pa
    expr: gable.C_e_windward * gable.wind.q_m

  W_e_step:
    title: {uk: "Експлуатаційний тиск: навітряна стіна уступу", en: "Service pressure: windward face of the step"}
    clause: "9.5"
    unit: Pa
    expr: gable.C_e_windward * gable.wind.q_e
