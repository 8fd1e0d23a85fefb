title: {uk: Вітер на будівлю зі склепінчастим покриттям, en: Wind on a building with a vaulted roof}
description:
  uk: >-
    Вітер дме впоперек склепіння прольотом l; верхня частина лежить вище за crown_level над п’ятами. Додатний тиск
    спрямований до поверхні.
  en: >-
    The wind blows across a vault of span l; the crown is the part higher than crown_level above the springings. A
    positive pressure acts towards the surface.
outputs: [C_e_windward, C_e1, C_e2, C_e_leeward_roof, C_e3, C_e_end_wind, crown_level, W_m_windward_wall,
          W_m_leeward_wall, W_m_windward_roof, W_m_crown, W_m_leeward_roof, W_m_roof_end_wind, W_e_windward_wall,
          W_e_leeward_wall, W_e_windward_roof, W_e_crown, W_e_leeward_roof, W_e_roof_end_wind]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z

nodes:
  f:
    title: {uk: Стріла підйому склепіння, en: Rise of the vault}
    clause: "9.8"
    scheme: "І.3"
    unit: m
    input: {above: 0, max: 200}

  h_1:
    title: {uk: Висота стіни до карниза, en: Height of the wall to the eaves}
    clause: "9.1"
    unit: m
    input: {min: 0, max: 200}

  l:
    title: {uk: Розмір будівлі в плані вздовж вітру, en: Plan dimension of the building along the wind}
    clause: "9.8"
    scheme: "І.3"
    unit: m
    input: {above: 0, max: 1000}

  b:
    title: {uk: Розмір будівлі в плані впоперек вітру, en: Plan dimension of the building across the wind}
    clause: "9.8"
    scheme: "І.3"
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
    expr: h_1 + f

  crown_level:
    title: {uk: Нижня межа верхньої частини над п’ятами, en: Lower edge of the crown above the springings}
    clause: "9.8"
    scheme: "І.3"
    evidence: restored
    note:
      uk: На залишку ескізу стоїть «0,77» поруч із f; прочитано як 0,7f.
      en: What is left of the sketch has “0,77” beside f; it is read as 0.7f.
    unit: m
    expr: 0.7 * f

  C_e_windward:
    title: {uk: "Коефіцієнт: навітряна стіна", en: "Coefficient: windward wall"}
    clause: "9.8"
    scheme: "І.3"
    accepts: {min: -3, max: 3}
    expr: 0.8

  C_e1:
    title: {uk: "Коефіцієнт: навітряна частина склепіння", en: "Coefficient: windward part of the vault"}
    clause: "9.8"
    scheme: "І.3"
    accepts: {min: -3, max: 3}
    expr: scheme_i_3_windward(h_1 / l, f / l)

  C_e2:
    title: {uk: "Коефіцієнт: верхня частина склепіння", en: "Coefficient: crown of the vault"}
    clause: "9.8"
    scheme: "І.3"
    accepts: {min: -3, max: 3}
    expr: scheme_i_3_crown(f / l)

  C_e_leeward_roof:
    title: {uk: "Коефіцієнт: завітряна частина склепіння", en: "Coefficient: leeward part of the vault"}
    clause: "9.8"
    scheme: "І.3"
    accepts: {min: -3, max: 3}
    expr: -0.4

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
    scheme: "І.3"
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

  W_m_windward_roof:
    title: {uk: "Граничний тиск: навітряна частина склепіння", en: "Limit pressure: windward part of the vault"}
    clause: "9.4"
    unit: Pa
    expr: C_e1 * wind.q_m

  W_e_windward_roof:
    title: {uk: "Експлуатаційний тиск: навітряна частина склепіння", en: "Service pressure: windward part of the vault"}
    clause: "9.5"
    unit: Pa
    expr: C_e1 * wind.q_e

  W_m_crown:
    title: {uk: "Граничний тиск: верхня частина склепіння", en: "Limit pressure: crown of the vault"}
    clause: "9.4"
    unit: Pa
    expr: C_e2 * wind.q_m

  W_e_crown:
    title: {uk: "Експлуатаційний тиск: верхня частина склепіння", en: "Service pressure: crown of the vault"}
    clause: "9.5"
    unit: Pa
    expr: C_e2 * wind.q_e

  W_m_leeward_roof:
    title: {uk: "Граничний тиск: завітряна частина склепіння", en: "Limit pressure: leeward part of the vault"}
    clause: "9.4"
    unit: Pa
    expr: C_e_leeward_roof * wind.q_m

  W_e_leeward_roof:
    title: {uk: "Експлуатаційний тиск: завітряна частина склепіння", en: "Service pressure: leeward part of the vault"}
    clause: "9.5"
    unit: Pa
    expr: C_e_leeward_roof * wind.q_e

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
