title: {uk: Вітер на сферу, en: Wind on a sphere}
description:
  uk: >-
    Сила лобового опору, а за заданого кута beta — місцевий тиск. Кожне розрахункове значення має своє число
    Рейнольдса. Додатний тиск спрямований до поверхні.
  en: >-
    The drag force and, where the angle beta is given, the local pressure. Each design value has its own Reynolds
    number. A positive pressure acts towards the surface.
outputs: [Re_m, Re_e, C_x_m, C_x_e, F_m, F_e, C_e, W_m, W_e]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z

nodes:
  d:
    title: {uk: Діаметр, en: Diameter}
    clause: "9.8"
    scheme: "І.12а"
    unit: m
    input: {above: 0, max: 300}

  z:
    title: {uk: Висота центра сфери над землею, en: Height of the sphere’s centre above the ground}
    clause: "9.8"
    scheme: "І.12а"
    unit: m
    input: {above: 0}

  beta:
    title: {uk: "Кут від точки, зверненої до вітру", en: Angle from the point that faces the wind}
    clause: "9.8"
    scheme: "І.12а"
    unit: deg
    input: {min: 0, max: 180}

  clear_of_the_ground:
    title:
      uk: "Схема 12а діє для повної сфери: її центр z має бути не нижче за d/2"
      en: "Scheme 12а is for a whole sphere: its centre z must be at least d/2 above the ground"
    clause: "9.8"
    scheme: "І.12а"
    require: z >= d / 2
    triggers: [z]

  Re_m:
    title: {uk: Число Рейнольдса за граничного вітру, en: Reynolds number in the limit wind}
    clause: "9.8"
    scheme: "І.12а"
    accepts: {above: 0}
    expr: d * wind.unit_Re_m

  Re_e:
    title: {uk: Число Рейнольдса за експлуатаційного вітру, en: Reynolds number in the service wind}
    clause: "9.8"
    scheme: "І.12а"
    accepts: {above: 0}
    expr: d * wind.unit_Re_e

  C_x_m:
    title: {uk: Коефіцієнт лобового опору за граничного вітру, en: Drag coefficient in the limit wind}
    clause: "9.8"
    scheme: "І.12а"
    accepts: {above: 0, max: 5}
    expr: scheme_i_12a_drag(Re_m)

  C_x_e:
    title: {uk: Коефіцієнт лобового опору за експлуатаційного вітру, en: Drag coefficient in the service wind}
    clause: "9.8"
    scheme: "І.12а"
    accepts: {above: 0, max: 5}
    expr: scheme_i_12a_drag(Re_e)

  area:
    title: {uk: Площа проєкції, en: Projected area}
    symbol: A
    clause: "9.8"
    scheme: "І.12а"
    unit: m^2
    accepts: {above: 0}
    expr: pi * d**2 / 4

  F_m:
    title: {uk: Гранична сила лобового опору, en: Limit drag force}
    clause: "9.4"
    unit: kN
    expr: C_x_m * wind.q_m * area

  F_e:
    title: {uk: Експлуатаційна сила лобового опору, en: Service drag force}
    clause: "9.5"
    unit: kN
    expr: C_x_e * wind.q_e * area

  C_e:
    title: {uk: "Коефіцієнт: поверхня сфери за Re > 4·10⁵", en: "Coefficient: surface of the sphere at Re > 4·10⁵"}
    clause: "9.8"
    scheme: "І.12а"
    applies: given(beta)
    accepts: {min: -3, max: 3}
    expr: scheme_i_12a_pressure(beta)

  turbulent_m:
    title: {uk: Розподіл тиску дано лише для Re > 4·10⁵, en: The pressure distribution is given only for Re > 4·10⁵}
    clause: "9.8"
    scheme: "І.12а"
    require: not given(beta) or Re_m > 4e5
    triggers: [W_m]

  W_m:
    title: {uk: "Граничний тиск: поверхня сфери", en: "Limit pressure: surface of the sphere"}
    clause: "9.4"
    unit: Pa
    applies: given(beta)
    expr: C_e * wind.q_m

  W_e:
    title:
      uk: "Експлуатаційний тиск: поверхня сфери, якщо й Re_e > 4·10⁵"
      en: "Service pressure: surface of the sphere, if Re_e > 4·10⁵ too"
    clause: "9.5"
    unit: Pa
    applies: given(beta) and Re_e > 4e5
    expr: C_e * wind.q_e
