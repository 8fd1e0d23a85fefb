title:
  uk: Вітер на будівлю з поздовжніми ліхтарями різної висоти
  en: Wind on a building with longitudinal lanterns of different heights
description:
  uk: >-
    Навітряні схили визначає висота навітряної стіни h_1, завітряний схил і стіну — висота вищої частини h_2; ділянка
    AB — як BC схеми 5. Додатний тиск спрямований до поверхні.
  en: >-
    The windward slopes go by the height h_1 of the windward wall, the leeward slope and wall by the height h_2 of the
    higher part; zone AB is as BC of scheme 5. A positive pressure acts towards the surface.
outputs: [C_e1, C_e1_upper, C_e2, C_e3, W_m_windward_wall, W_m_leeward_wall, W_m_windward_slope,
          W_m_upper_windward_slope, W_m_leeward_slope, W_e_windward_wall, W_e_leeward_wall, W_e_windward_slope,
          W_e_upper_windward_slope, W_e_leeward_slope, sheltered]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z
  sheltered:
    module: dbn_loads.wind_sheltered_lanterns
    with:
      height: h_lantern
      pressure_m: wind.q_m
      pressure_e: wind.q_e

nodes:
  h:
    title: {uk: Повна висота споруди, en: Overall height of the structure}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  h_1:
    title: {uk: Висота навітряної стіни, en: Height of the windward wall}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  h_2:
    title: {uk: Висота вищої частини до карниза, en: Height of the higher part to its eaves}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  l:
    title: {uk: Розмір будівлі в плані вздовж вітру, en: Plan dimension of the building along the wind}
    clause: "9.8"
    scheme: "І.6"
    unit: m
    input: {above: 0, max: 1000}

  b:
    title: {uk: Розмір будівлі в плані впоперек вітру, en: Plan dimension of the building across the wind}
    clause: "9.8"
    scheme: "І.6"
    unit: m
    input: {above: 0, max: 2000}

  alpha:
    title: {uk: Ухил схилу покриття, en: Pitch of the roof slope}
    clause: "9.8"
    scheme: "І.6"
    unit: deg
    input: {min: 0, max: 60}

  alpha_upper:
    title: {uk: Ухил покриття вищої частини, en: Roof pitch of the higher part}
    clause: "9.8"
    scheme: "І.6"
    unit: deg
    input: {min: 0, max: 60}

  h_lantern:
    title: {uk: Висота ліхтаря, en: Height of the lantern}
    clause: "9.8"
    scheme: "І.6"
    unit: m
    input: {above: 0, max: 30}

  heights_in_order:
    title: {uk: "Висоти мають зростати: h_1 ≤ h_2 ≤ h", en: "The heights must rise: h_1 ≤ h_2 ≤ h"}
    clause: "9.8"
    scheme: "І.6"
    require: h_1 <= h_2 <= h
    triggers: [h_2, h]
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

  C_e_windward:
    title: {uk: "Коефіцієнт: навітряна стіна", en: "Coefficient: windward wall"}
    clause: "9.8"
    scheme: "І.6"
    evidence: restored
    note:
      uk: Ескіз схеми 2 утрачено; +0,8 стоїть на навітряній стіні в ескізах схем 3 і 9.
      en: The sketch of scheme 2 is lost; those of schemes 3 and 9 have +0.8 on the windward wall.
    accepts: {min: -3, max: 3}
    expr: 0.8

  C_e1:
    title: {uk: "Коефіцієнт: навітряний схил нижчої частини", en: "Coefficient: windward slope of the lower part"}
    clause: "9.8"
    scheme: "І.6"
    accepts: {min: -3, max: 3}
    expr: scheme_i_2_windward_slope(alpha, h_1 / l)

  C_e1_upper:
    title: {uk: "Коефіцієнт: навітряний схил вищої частини", en: "Coefficient: windward slope of the higher part"}
    clause: "9.8"
    scheme: "І.6"
    accepts: {min: -3, max: 3}
    expr: scheme_i_2_windward_slope(alpha_upper, h_1 / l)

  C_e2:
    title: {uk: "Коефіцієнт: завітряний схил", en: "Coefficient: leeward slope"}
    clause: "9.8"
    scheme: "І.6"
    evidence: restored
    note:
      uk: >-
        Ескіз утрачено. Текст приписує висоту навітряної стіни лише для C_e1; для решти взято більшу висоту, що дає
        більше відсмоктування.
      en: >-
        The sketch is lost. The text prescribes the windward wall’s height for C_e1 alone; the rest take the greater
        height, which gives the greater suction.
    accepts: {min: -3, max: 3}
    expr: scheme_i_2_leeward_slope(alpha_upper, h_2 / l)

  C_e3:
    title: {uk: "Коефіцієнт: завітряна та бічні стіни", en: "Coefficient: leeward and side walls"}
    clause: "9.8"
    scheme: "І.2"
    evidence: restored
    note:
      uk: >-
        Ескіз утрачено. Схеми 5–8 відсилають сюди по коефіцієнт бічних стін, а іншого, крім C_e3, схема 2 для них не
        має.
      en: >-
        The sketch is lost. Schemes 5–8 refer here for the side walls, and scheme 2 has no other coefficient for them
        than C_e3.
    accepts: {min: -3, max: 3}
    expr: scheme_i_2_leeward_wall(b / l, h_2 / l)

  W_m_windward_wall:
    title: {uk: "Граничний тиск: навітряна стіна", en: "Limit pressure: windward wall"}
    clause: "9.4"
    unit: Pa
    expr: C_e_windward * wind.q_m

  W_e_windward_wall:
    title: {uk: "Експлуатаційний тиск: навітряна стіна", en: "Service pressure: windward wall"}
    clause: "9.5"
    unit: Pa
    expr: C_e_windward * wind.q_e

  W_m_leeward_wall:
    title: {uk: "Граничний тиск: завітряна та бічні стіни", en: "Limit pressure: leeward and side walls"}
    clause: "9.4"
    unit: Pa
    expr: C_e3 * wind.q_m

  W_e_leeward_wall:
    title: {uk: "Експлуатаційний тиск: завітряна та бічні стіни", en: "Service pressure: leeward and side walls"}
    clause: "9.5"
    unit: Pa
    expr: C_e3 * wind.q_e

  W_m_windward_slope:
    title: {uk: "Граничний тиск: навітряний схил нижчої частини", en: "Limit pressure: windward slope of the lower part"}
    clause: "9.4"
    unit: Pa
    expr: C_e1 * wind.q_m

  W_e_windward_slope:
    title:
      uk: "Експлуатаційний тиск: навітряний схил нижчої частини"
      en: "Service pressure: windward slope of the lower part"
    clause: "9.5"
    unit: Pa
    expr: C_e1 * wind.q_e

  W_m_upper_windward_slope:
    title: {uk: "Граничний тиск: навітряний схил вищої частини", en: "Limit pressure: windward slope of the higher part"}
    clause: "9.4"
    unit: Pa
    expr: C_e1_upper * wind.q_m

  W_e_upper_windward_slope:
    title:
      uk: "Експлуатаційний тиск: навітряний схил вищої частини"
      en: "Service pressure: windward slope of the higher part"
    clause: "9.5"
    unit: Pa
    expr: C_e1_upper * wind.q_e

  W_m_leeward_slope:
    title: {uk: "Граничний тиск: завітряний схил", en: "Limit pressure: leeward slope"}
    clause: "9.4"
    unit: Pa
    expr: C_e2 * wind.q_m

  W_e_leeward_slope:
    title: {uk: "Експлуатаційний тиск: завітряний схил", en: "Service pressure: leeward slope"}
    clause: "9.5"
    unit: Pa
    expr: C_e2 * wind.q_e
