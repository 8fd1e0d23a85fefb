title: {uk: Внутрішній тиск у будівлі з прорізами, en: Internal pressure in a building with openings}
description:
  uk: >-
    C_i2 діє, коли прорізи з навітряного боку, C_i1 — коли із завітряного; для кожної стіни беруть несприятливіше з
    двох крайніх значень. Додатний тиск розпирає будівлю; зовнішній — за схемою 2.
  en: >-
    C_i2 holds with the openings to windward and C_i1 with them to leeward; each wall takes the worse of the two
    extremes. A positive pressure pushes outwards; the external one follows scheme 2.
outputs: [C_i1_min, C_i1_max, C_i2_min, C_i2_max, W_m_inside_max, W_m_inside_min, W_e_inside_max, W_e_inside_min,
          gable.W_m_windward_wall, gable.W_m_leeward_wall, gable.W_m_windward_slope, gable.W_m_leeward_slope,
          gable.W_e_windward_wall, gable.W_e_leeward_wall, gable.W_e_windward_slope, gable.W_e_leeward_slope,
          W_m_net_inward, W_m_net_outward, W_m_net_uplift, W_0_partition]

use:
  gable:
    module: dbn_loads.wind_gable

nodes:
  mu:
    title:
      uk: "Проникність: частка прорізів у площі огородження"
      en: "Permeability: the openings’ share of the enclosure’s area"
    clause: "9.8"
    scheme: "І.9"
    unit: percent
    input: {min: 0, max: 100}
    warn:
      - code: percent_expected
        when: 0 < mu < 1[percent]
        message:
          uk: "Проникність mu задають у відсотках: 0,3 означає 0,3 %, а не 30 %."
          en: "The permeability mu is in percent: 0.3 means 0.3%, not 30%."

  airtight:
    title: {uk: Будівля герметична, en: The building is airtight}
    clause: "9.8"
    scheme: "І.9"
    input: {type: boolean, default: false}

  partition_mass:
    title: {uk: Поверхнева маса перегородки, en: Mass of a partition per unit area}
    clause: "9.8"
    scheme: "І.9"
    unit: kg/m^2
    input: {above: 0, max: 2000}

  airtight_has_no_openings:
    title: {uk: Герметична будівля не має прорізів, en: An airtight building has no openings}
    clause: "9.8"
    scheme: "І.9"
    require: not (airtight and given(mu)) or mu == 0
    triggers: [airtight]
    code: bad_value

  C_i_closed:
    title: {uk: "Коефіцієнт за проникності до 5 %, без знака", en: "Coefficient up to 5% of openings, without its sign"}
    clause: "9.8"
    scheme: "І.9"
    evidence: restored
    note:
      uk: Надруковано «20,2»; примітка 3 каже вибирати знак, отже це ±0,2.
      en: Printed “20,2”; note 3 says to choose the sign, so it is ±0.2.
    accepts: {min: 0, max: 1}
    expr: 0.2

  C_i1_min:
    title: {uk: "Коефіцієнт: прорізи із завітряного боку, найменший", en: "Coefficient: openings to leeward, least"}
    clause: "9.8"
    scheme: "І.9"
    accepts: {min: -3, max: 3}
    cases:
      - when: airtight
        expr: 0
      - when: mu <= 5[percent]
        expr: "-C_i_closed"
      - when: mu >= 30[percent]
        expr: gable.C_e3
      - expr: interp(mu, 5[percent], -C_i_closed, 30[percent], gable.C_e3)
        warn:
          - code: interpolated
            message:
              uk: "Для проникності між 5 і 30 % схема 9 значень не дає: їх інтерпольовано за 9.8."
              en: "Scheme 9 gives no values between 5% and 30% of openings: they are interpolated under 9.8."

  C_i1_max:
    title: {uk: "Коефіцієнт: прорізи із завітряного боку, найбільший", en: "Coefficient: openings to leeward, greatest"}
    clause: "9.8"
    scheme: "І.9"
    accepts: {min: -3, max: 3}
    cases:
      - when: airtight
        expr: 0
      - when: mu <= 5[percent]
        expr: C_i_closed
      - when: mu >= 30[percent]
        expr: gable.C_e3
      - expr: interp(mu, 5[percent], C_i_closed, 30[percent], gable.C_e3)
        warn:
          - code: interpolated
            message:
              uk: "Для проникності між 5 і 30 % схема 9 значень не дає: їх інтерпольовано за 9.8."
              en: "Scheme 9 gives no values between 5% and 30% of openings: they are interpolated under 9.8."

  C_i2_min:
    title: {uk: "Коефіцієнт: прорізи з навітряного боку, найменший", en: "Coefficient: openings to windward, least"}
    clause: "9.8"
    scheme: "І.9"
    accepts: {min: -3, max: 3}
    cases:
      - when: airtight
        expr: 0
      - when: mu <= 5[percent]
        expr: "-C_i_closed"
      - when: mu >= 30[percent]
        expr: 0.8
      - expr: interp(mu, 5[percent], -C_i_closed, 30[percent], 0.8)
        warn:
          - code: interpolated
            message:
              uk: "Для проникності між 5 і 30 % схема 9 значень не дає: їх інтерпольовано за 9.8."
              en: "Scheme 9 gives no values between 5% and 30% of openings: they are interpolated under 9.8."

  C_i2_max:
    title: {uk: "Коефіцієнт: прорізи з навітряного боку, найбільший", en: "Coefficient: openings to windward, greatest"}
    clause: "9.8"
    scheme: "І.9"
    accepts: {min: -3, max: 3}
    cases:
      - when: airtight
        expr: 0
      - when: mu <= 5[percent]
        expr: C_i_closed
      - when: mu >= 30[percent]
        expr: 0.8
      - expr: interp(mu, 5[percent], C_i_closed, 30[percent], 0.8)
        warn:
          - code: interpolated
            message:
              uk: "Для проникності між 5 і 30 % схема 9 значень не дає: їх інтерпольовано за 9.8."
              en: "Scheme 9 gives no values between 5% and 30% of openings: they are interpolated under 9.8."

  W_m_inside_max:
    title: {uk: "Граничний тиск: усередині, найбільший", en: "Limit pressure: inside, greatest"}
    clause: "9.4"
    covers: {clauses: ["9.3"]}
    unit: Pa
    expr: C_i2_max * gable.wind.q_m

  W_e_inside_max:
    title: {uk: "Експлуатаційний тиск: усередині, найбільший", en: "Service pressure: inside, greatest"}
    clause: "9.5"
    covers: {clauses: ["9.3"]}
    unit: Pa
    expr: C_i2_max * gable.wind.q_e

  W_m_inside_min:
    title: {uk: "Граничний тиск: усередині, найменший", en: "Limit pressure: inside, least"}
    clause: "9.4"
    covers: {clauses: ["9.3"]}
    unit: Pa
    expr: C_i1_min * gable.wind.q_m

  W_e_inside_min:
    title: {uk: "Експлуатаційний тиск: усередині, найменший", en: "Service pressure: inside, least"}
    clause: "9.5"
    covers: {clauses: ["9.3"]}
    unit: Pa
    expr: C_i1_min * gable.wind.q_e

  W_m_net_inward:
    title:
      uk: Граничний сумарний тиск на навітряну стіну, всередину
      en: Limit net pressure on the windward wall, inwards
    clause: "9.3"
    scheme: "І.9"
    unit: Pa
    expr: gable.W_m_windward_wall - W_m_inside_min

  W_m_net_outward:
    title:
      uk: Граничний сумарний тиск на завітряну та бічні стіни, назовні
      en: Limit net pressure on the leeward and side walls, outwards
    clause: "9.3"
    scheme: "І.9"
    unit: Pa
    expr: gable.W_m_leeward_wall - W_m_inside_max

  W_m_net_uplift:
    title:
      uk: Граничний сумарний відрив покриття, найбільший за вітру впоперек і вздовж гребеня
      en: Limit net uplift on the roof, the greatest with the wind across or along the ridge
    clause: "9.3"
    scheme: "І.9"
    unit: Pa
    expr: min(gable.W_m_windward_slope, gable.W_m_leeward_slope, gable.W_m_roof_end_wind) - W_m_inside_max

  W_0_partition:
    title: {uk: Характеристичний тиск на легку перегородку, en: Characteristic pressure on a light partition}
    clause: "9.8"
    scheme: "І.9"
    evidence: restored
    note:
      uk: >-
        Межу легкої перегородки надруковано як 100 г/м²; прочитано 100 кг/м², бо легших за 100 г/м² перегородок не
        буває.
      en: >-
        The limit of a light partition is printed as 100 g/m²; it is read as 100 kg/m², since no partition is as light
        as 100 g/m².
    unit: Pa
    applies: not airtight and (not given(partition_mass) or partition_mass < 100[kg/m^2])
    expr: max(0.2 * gable.wind.W_0, 0.1[kPa])
