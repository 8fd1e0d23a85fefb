title: {uk: Вітер на будівлю з шедовим покриттям, en: Wind on a building with a sawtooth roof}
description:
  uk: >-
    Стіни й перший шед (ділянка AB) — за схемою 2; на решті (BC) відсмоктування стале, а тертя діє на всю площу плану
    за будь-якого напрямку вітру. Додатний тиск спрямований до поверхні.
  en: >-
    The walls and the first tooth (zone AB) follow scheme 2; the rest (BC) has a constant suction, and friction acts
    on the whole plan area in any wind direction. A positive pressure acts towards the surface.
outputs: [gable.C_e1, gable.C_e2, gable.C_e3, C_e_rest, C_f, gable.W_m_windward_wall, gable.W_m_leeward_wall,
          gable.W_m_windward_slope, gable.W_m_leeward_slope, gable.W_e_windward_wall, gable.W_e_leeward_wall,
          gable.W_e_windward_slope, gable.W_e_leeward_slope, W_m_rest, F_m_friction, W_e_rest, F_e_friction]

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

  top_above_eaves:
    title: {uk: Повна висота h не може бути меншою за висоту стіни, en: The overall height h cannot be less than the wall’s}
    clause: "9.8"
    scheme: "І.7"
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

  C_e_rest:
    title: {uk: "Коефіцієнт: решта покриття", en: "Coefficient: rest of the roof"}
    clause: "9.8"
    scheme: "І.7"
    accepts: {min: -3, max: 3}
    expr: -0.5

  C_f:
    title: {uk: Коефіцієнт тертя, en: Friction coefficient}
    clause: "9.8"
    scheme: "І.7"
    accepts: {min: 0, max: 1}
    expr: 0.04

  W_m_rest:
    title: {uk: "Граничний тиск: решта покриття", en: "Limit pressure: rest of the roof"}
    clause: "9.4"
    unit: Pa
    expr: C_e_rest * gable.wind.q_m

  W_e_rest:
    title: {uk: "Експлуатаційний тиск: решта покриття", en: "Service pressure: rest of the roof"}
    clause: "9.5"
    unit: Pa
    expr: C_e_rest * gable.wind.q_e

  F_m_friction:
    title: {uk: Гранична сила тертя, en: Limit friction force}
    clause: "9.3"
    unit: kN
    expr: C_f * gable.wind.q_m * gable.b * gable.l

  F_e_friction:
    title: {uk: Експлуатаційна сила тертя, en: Service friction force}
    clause: "9.3"
    unit: kN
    expr: C_f * gable.wind.q_e * gable.b * gable.l
