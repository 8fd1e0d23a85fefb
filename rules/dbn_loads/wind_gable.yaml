title: {uk: Вітер на будівлю з двосхилим покриттям, en: Wind on a building with a gable roof}
description:
  uk: >-
    Вітер дме впоперек гребеня: l — проліт, b — довжина вздовж гребеня; для вітру в торець окремо дано тиск на
    покриття. Додатний тиск спрямований до поверхні.
  en: >-
    The wind blows across the ridge: l is the span and b the length along the ridge; the roof pressure for wind on the
    gable end is given apart. A positive pressure acts towards the surface.
outputs: [C_e_windward, C_e1, C_e2, C_e3, C_e_end_wind, W_m_windward_wall, W_m_leeward_wall, W_m_windward_slope,
          W_m_leeward_slope, W_m_roof_end_wind, W_e_windward_wall, W_e_leeward_wall, W_e_windward_slope,
          W_e_leeward_slope, W_e_roof_end_wind]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z

nodes:
  alpha:
    title: {uk: Ухил схилу покриття, en: Pitch of the roof slope}
    clause: "9.8"
    scheme: "І.2"
    unit: deg
    input: {min: 0, max: 60}

  h_1:
    title: {uk: Висота стіни до карниза, en: Height of the wall to the eaves}
    clause: "9.1"
    unit: m
    input: {min: 0, max: 200}

  l:
    title: {uk: Розмір будівлі в плані вздовж вітру, en: Plan dimension of the building along the wind}
    clause: "9.8"
    scheme: "І.2"
    unit: m
    input: {above: 0, max: 1000}

  b:
    title: {uk: Розмір будівлі в плані впоперек вітру, en: Plan dimension of the building across the wind}
    clause: "9.8"
    scheme: "І.2"
    unit: m
    input: {above: 0, max: 2000}

  z:
    title: {uk: "Висота, для якої визначають тиск", en: Height at which the pressure is taken}
    description:
      uk: Якщо не задано — верх споруди, де тиск найбільший.
      en: Unless given, the top of the structure, where the pressure is greatest.
    clause: "9.9"
    unit: m
    accepts: {min: 0}
    expr: h_1 + l / 2 * tan(alpha)

  C_e_windward:
    title: {uk: "Коефіцієнт: навітряна стіна", en: "Coefficient: windward wall"}
    clause: "9.8"
    scheme: "І.2"
    evidence: restored
    note:
      uk: Ескіз схеми 2 утрачено; +0,8 стоїть на навітряній стіні в ескізах схем 3 і 9.
      en: The sketch of scheme 2 is lost; those of schemes 3 and 9 have +0.8 on the windward wall.
    accepts: {min: -3, max: 3}
    expr: 0.8

  C_e1:
    title: {uk: "Коефіцієнт: навітряний схил", en: "Coefficient: windward slope"}
    clause: "9.8"
    scheme: "І.2"
    accepts: {min: -3, max: 3}
    expr: scheme_i_2_windward_slope(alpha, h_1 / l)

  C_e2:
    title: {uk: "Коефіцієнт: завітряний схил", en: "Coefficient: leeward slope"}
    clause: "9.8"
    scheme: "І.2"
    accepts: {min: -3, max: 3}
    expr: scheme_i_2_leeward_slope(alpha, h_1 / l)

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
    expr: scheme_i_2_leeward_wall(b / l, h_1 / l)

  C_e_end_wind:
    title: {uk: "Коефіцієнт: усе покриття за вітру в торець", en: "Coefficient: whole roof, wind on the gable end"}
    clause: "9.8"
    scheme: "І.2"
    accepts: {min: -3, max: 3}
    expr: -0.7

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
    title: {uk: "Граничний тиск: навітряний схил", en: "Limit pressure: windward slope"}
    clause: "9.4"
    unit: Pa
    expr: C_e1 * wind.q_m

  W_e_windward_slope:
    title: {uk: "Експлуатаційний тиск: навітряний схил", en: "Service pressure: windward slope"}
    clause: "9.5"
    unit: Pa
    expr: C_e1 * wind.q_e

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

  W_m_roof_end_wind:
    title: {uk: "Граничний тиск: усе покриття за вітру в торець", en: "Limit pressure: whole roof, wind on the gable end"}
    clause: "9.4"
    unit: Pa
    expr: C_e_end_wind * wind.q_m

  W_e_roof_end_wind:
    title:
      uk: "Експлуатаційний тиск: усе покриття за вітру в торець"
      en: "Service pressure: whole roof, wind on the gable end"
    clause: "9.5"
    unit: Pa
    expr: C_e_end_wind * wind.q_e
