title: {uk: Вітер на елемент із прокатного профілю, en: Wind on a rolled member}
description:
  uk: >-
    Навантаження на метр довжини у двох рівноцінних розкладах: за осями потоку (x, y) або за осями перерізу (T, N).
    Напрямки осей і розмір a — за ескізами схеми 15.
  en: >-
    The load per metre, resolved in two equivalent ways: on the axes of the flow (x, y) or of the section (T, N). The
    axes and the dimension a are those of the sketches of scheme 15.
outputs: [C_x, C_y, C_T, C_N, p_m_x, p_m_y, p_m_T, p_m_N, p_e_x, p_e_y, p_e_T, p_e_N]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z

nodes:
  z:
    title: {uk: Висота над поверхнею землі, en: Height above the ground}
    clause: "9.9"
    unit: m
    input: {min: 0}

  profile:
    title:
      uk: "Номер ескізу профілю у схемі 15: зліва направо, згори вниз"
      en: "Number of the section’s sketch in scheme 15: left to right, top to bottom"
    clause: "9.8"
    scheme: "І.15"
    figure: "І.15"
    input: {type: integer, min: 1, max: 12}

  alpha:
    title: {uk: Кут вітру за ескізом, en: Wind angle by the sketch}
    clause: "9.8"
    scheme: "І.15"
    unit: deg
    input: {min: 0, max: 180}

  a:
    title: {uk: Характерний розмір перерізу за ескізом, en: Reference dimension of the section by the sketch}
    clause: "9.8"
    scheme: "І.15"
    unit: m
    input: {above: 0, max: 3}

  angle_tabulated:
    title: {uk: Для профілів 7–12 дано кути лише до 90°, en: Sections 7–12 are tabulated only up to 90°}
    clause: "9.8"
    scheme: "І.15"
    require: profile <= 6 or alpha <= 90[deg]

  C_x:
    title: {uk: "Коефіцієнт: уздовж вітру", en: "Coefficient: along the wind"}
    clause: "9.8"
    scheme: "І.15"
    accepts: {min: -3, max: 3}
    expr: scheme_i_15(profile, alpha).C_x

  C_y:
    title: {uk: "Коефіцієнт: упоперек вітру", en: "Coefficient: across the wind"}
    clause: "9.8"
    scheme: "І.15"
    accepts: {min: -3, max: 3}
    expr: scheme_i_15(profile, alpha).C_y
    warn:
      - code: two_readings
        when: profile == 3 and 0 < alpha < 90[deg]
        message:
          uk: >-
            Для профілю 3 надруковані C_y при 45° і C_N при 135° суперечать решті своїх рядків; узято −0,42 і −0,93
            замість +0,42 і −0,83.
          en: >-
            For section 3 the printed C_y at 45° and C_N at 135° contradict the rest of their rows; −0.42 and −0.93
            are taken for +0.42 and −0.83.

  C_T:
    title: {uk: "Коефіцієнт: уздовж осі T перерізу", en: "Coefficient: along the section’s T axis"}
    clause: "9.8"
    scheme: "І.15"
    accepts: {min: -3, max: 3}
    expr: scheme_i_15(profile, alpha).C_T

  C_N:
    title: {uk: "Коефіцієнт: уздовж осі N перерізу", en: "Coefficient: along the section’s N axis"}
    clause: "9.8"
    scheme: "І.15"
    accepts: {min: -3, max: 3}
    expr: scheme_i_15(profile, alpha).C_N
    warn:
      - code: two_readings
        when: profile == 3 and 90[deg] < alpha < 180[deg]
        message:
          uk: >-
            Для профілю 3 надруковані C_y при 45° і C_N при 135° суперечать решті своїх рядків; узято −0,42 і −0,93
            замість +0,42 і −0,83.
          en: >-
            For section 3 the printed C_y at 45° and C_N at 135° contradict the rest of their rows; −0.42 and −0.93
            are taken for +0.42 and −0.83.

  p_m_x:
    title: {uk: Граничне погонне навантаження уздовж вітру, en: Limit line load along the wind}
    clause: "9.4"
    unit: kN/m
    expr: C_x * wind.q_m * a

  p_e_x:
    title: {uk: Експлуатаційне погонне навантаження уздовж вітру, en: Service line load along the wind}
    clause: "9.5"
    unit: kN/m
    expr: C_x * wind.q_e * a

  p_m_y:
    title: {uk: Граничне погонне навантаження упоперек вітру, en: Limit line load across the wind}
    clause: "9.4"
    unit: kN/m
    expr: C_y * wind.q_m * a

  p_e_y:
    title: {uk: Експлуатаційне погонне навантаження упоперек вітру, en: Service line load across the wind}
    clause: "9.5"
    unit: kN/m
    expr: C_y * wind.q_e * a

  p_m_T:
    title: {uk: Граничне погонне навантаження уздовж осі T перерізу, en: Limit line load along the section’s T axis}
    clause: "9.4"
    unit: kN/m
    expr: C_T * wind.q_m * a

  p_e_T:
    title: {uk: Експлуатаційне погонне навантаження уздовж осі T перерізу, en: Service line load along the section’s T axis}
    clause: "9.5"
    unit: kN/m
    expr: C_T * wind.q_e * a

  p_m_N:
    title: {uk: Граничне погонне навантаження уздовж осі N перерізу, en: Limit line load along the section’s N axis}
    clause: "9.4"
    unit: kN/m
    expr: C_N * wind.q_m * a

  p_e_N:
    title: {uk: Експлуатаційне погонне навантаження уздовж осі N перерізу, en: Service line load along the section’s N axis}
    clause: "9.5"
    unit: kN/m
    expr: C_N * wind.q_e * a
