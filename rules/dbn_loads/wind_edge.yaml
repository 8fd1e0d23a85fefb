title: {uk: Місцеве відсмоктування на кутах і краях покриття, en: Local suction at corners and roof edges}
description:
  uk: >-
    Тиск для розрахунку кріплень огородження у смугах уздовж кутів споруди та контуру покриття. Від’ємний тиск
    спрямований від поверхні.
  en: >-
    The pressure for which cladding fixings are designed in the strips along the corners and the roof’s perimeter. A
    negative pressure acts away from the surface.
outputs: [C_e, strip_width, W_m, W_e]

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

  C_e:
    title: {uk: Місцевий аеродинамічний коефіцієнт, en: Local aerodynamic coefficient}
    clause: "9.16"
    accepts: {min: -5, max: 0}
    expr: -2

  fixings_are_small:
    title:
      uk: "Для кріплень огородження C_d не може бути меншим за 1: задайте C_d = 1 або площу cladding_area від 36 м²"
      en: "Cladding fixings take no C_d below 1: give C_d = 1, or a cladding_area of 36 m² or more"
    clause: "9.13"
    require: wind.C_d >= 1 or wind.cladding_area >= 36[m^2]
    triggers: [wind.C_d]

  strip_width:
    title: {uk: Ширина смуги, en: Width of the strip}
    clause: "9.16"
    covers: {figures: ["9.11"]}
    unit: m
    expr: 1.5[m]

  W_m:
    title: {uk: Граничний місцевий тиск, en: Limit local pressure}
    clause: "9.16"
    unit: Pa
    expr: C_e * wind.q_m

  W_e:
    title: {uk: Експлуатаційний місцевий тиск, en: Service local pressure}
    clause: "9.16"
    unit: Pa
    expr: C_e * wind.q_e
