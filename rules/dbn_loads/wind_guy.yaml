title: {uk: Вітер на ванту чи похилу трубу, en: Wind on a guy or an inclined tube}
description:
  uk: >-
    Елемент лежить у площині потоку під кутом alpha до вітру; навантаження віднесено до його діаметра і повної
    довжини.
  en: >-
    The member lies in the plane of the flow at the angle alpha to the wind; the load refers to its diameter and its
    full length.
outputs: [C_x_alpha, p_m, p_e, F_m, F_e]

use:
  cylinder:
    module: dbn_loads.wind_cylinder

nodes:
  alpha:
    title: {uk: Кут між віссю елемента і вітром, en: Angle between the member’s axis and the wind}
    clause: "9.8"
    scheme: "І.19"
    unit: deg
    input: {min: 0, max: 90}

  inclination_factor:
    title: {uk: Множник нахилу, en: Inclination factor}
    clause: "9.8"
    scheme: "І.19"
    evidence: restored
    note:
      uk: >-
        Заголовок схеми й показник степеня пошкоджено; «2» стоїть у рядку над формулою, а sin²α відповідає складовій
        швидкості впоперек осі.
      en: >-
        The scheme’s heading and the exponent are damaged; a “2” stands on the line above the formula, and sin²α
        matches the velocity component normal to the axis.
    expr: sin(alpha)**2

  C_x_alpha:
    title: {uk: Коефіцієнт лобового опору похилого елемента, en: Drag coefficient of the inclined member}
    symbol: C_xα
    clause: "9.8"
    scheme: "І.19"
    accepts: {min: 0, max: 5}
    expr: cylinder.C_x * inclination_factor

  p_m:
    title: {uk: Граничне погонне навантаження, en: Limit line load}
    clause: "9.4"
    unit: kN/m
    expr: C_x_alpha * cylinder.wind.q_m * cylinder.d

  p_e:
    title: {uk: Експлуатаційне погонне навантаження, en: Service line load}
    clause: "9.5"
    unit: kN/m
    applies: cylinder.has_service_drag
    expr: cylinder.p_e * inclination_factor

  F_m:
    title: {uk: Гранична сила, en: Limit force}
    clause: "9.4"
    unit: kN
    expr: p_m * cylinder.length

  F_e:
    title: {uk: Експлуатаційна сила, en: Service force}
    clause: "9.5"
    unit: kN
    applies: cylinder.has_service_drag
    expr: p_e * cylinder.length
